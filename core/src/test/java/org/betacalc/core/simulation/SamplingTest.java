package org.betacalc.core.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.betacalc.core.Deadline;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplingTest {
  private static final JointDistribution PLANE = SimulationTest.standard(2);
  private static final Response SD_FIVE = x -> 1e9 + 3 * x[0] + 4 * x[1];

  @Test
  void momentsSurviveALargeOffsetAndAnyNumberOfThreads() {
    Summary summary = Sampling.ofSize(400_001).withThreads(1).summary(PLANE, SD_FIVE).value();
    assertThat(summary.mean()).isCloseTo(1e9, within(0.03));
    assertThat(summary.sd()).isCloseTo(5, within(0.02));
    assertThat(Sampling.ofSize(400_001).withThreads(3).summary(PLANE, SD_FIVE).value())
        .isEqualTo(summary);
  }

  @ParameterizedTest
  @ValueSource(longs = {200_000, 3_000_000})
  void aQuantileIsWithinItsSamplingError(long size) {
    double quantile = Sampling.ofSize(size).quantile(PLANE, SD_FIVE, 0.05).value();
    assertThat(quantile - 1e9)
        .isCloseTo(5 * StandardNormal.quantile(0.05), within(4 * 10.6 / Math.sqrt(size)));
    assertThatThrownBy(() -> Sampling.ofSize(size).quantile(PLANE, SD_FIVE, 1e-7))
        .hasMessageContaining("take more samples");
  }

  @Test
  void aHistogramHoldsEverySample() {
    Sampling sampling = Sampling.ofSize(100_000);
    assertThat(sampling.histogram(PLANE, SD_FIVE, 7).value().stream().mapToLong(Bin::count).sum())
        .isEqualTo(100_000);
    List<Bin> bins = sampling.histogram(PLANE, x -> x[0], new double[] {-1, 0, 2}).value();
    assertThat(bins.get(0).count()).isCloseTo(34_134, within(600L));
    assertThat(bins.get(1).count()).isCloseTo(47_725, within(600L));
  }

  @Test
  void whatIsLeftOutIsReported() {
    Sampling sampling = Sampling.ofSize(200_000);
    assertThat(sampling.summary(PLANE, x -> Math.sqrt(x[0] + 3.5)).warnings())
        .singleElement()
        .asString()
        .contains("left out");
    assertThatThrownBy(() -> sampling.summary(PLANE, x -> Math.sqrt(x[0] + 2)))
        .hasMessageContaining("gives an error at");
    var asked = new AtomicInteger();
    Deadline soon = Deadline.none().orWhen(() -> asked.incrementAndGet() > 10);
    assertThat(sampling.withDeadline(soon).summary(PLANE, SD_FIVE).warnings())
        .singleElement()
        .asString()
        .contains("time limit");
  }

  @Test
  void anInfiniteSampleLeavesNoMeanButItsQuantiles() {
    Sampling sampling = Sampling.ofSize(10_000);
    Response result = x -> x[0] > 2 ? Double.POSITIVE_INFINITY : x[0];
    assertThatThrownBy(() -> sampling.summary(PLANE, result)).hasMessageContaining("infinite");
    assertThatThrownBy(() -> sampling.quantile(PLANE, result, 0.99))
        .hasMessageContaining("infinite");
    assertThat(sampling.quantile(PLANE, result, 0.5).value()).isCloseTo(0, within(0.05));
  }
}
