package org.betacalc.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.distribution.CdfDefined;
import org.betacalc.core.distribution.DensityDefined;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.distribution.Gamma;
import org.betacalc.core.distribution.Gumbel;
import org.betacalc.core.distribution.Maximum;
import org.betacalc.core.distribution.Normal;
import org.betacalc.core.model.Response;
import org.betacalc.core.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DeadlineTest {
  private static final Deadline PASSED = Deadline.after(Duration.ZERO);

  static Stream<Supplier<?>> reachesDistributionsAndTheirDependence() {
    Distribution load = Gumbel.withMoments(100, 25);
    return Stream.of(
        () -> Gamma.withMoments(10, 2).quantile(0.99),
        () -> Maximum.of(load, 50).mean(),
        () -> CdfDefined.of(load::cdf, load::density, -1e3, 1e4, 100).quantile(0.9),
        () -> DensityDefined.of(load::density, -1e3, 1e4, 100),
        () -> Nataf.of(List.of(load, load), new double[][] {{1, 0.5}, {0.5, 1}}));
  }

  @ParameterizedTest
  @MethodSource
  void reachesDistributionsAndTheirDependence(Supplier<?> work) {
    assertThatThrownBy(() -> PASSED.govern(work))
        .isInstanceOf(AnalysisException.class)
        .hasMessageContaining("time limit");
    assertThat(work.get()).isNotNull();
  }

  @Test
  void aSimulationDoesNotWaitForAThreadThatHangs() {
    Thread caller = Thread.currentThread();
    var hanging = new CompletableFuture<Void>();
    var release = new CompletableFuture<Void>();
    Response margin =
        x -> {
          if (Thread.currentThread().equals(caller)) {
            hanging.join();
          } else {
            hanging.complete(null);
            release.join();
          }
          return 3 - x[0];
        };
    Simulation simulation =
        Simulation.withDefaults()
            .withThreads(2)
            .withDeadline(Deadline.none().orWhen(hanging::isDone));
    try {
      assertThatThrownBy(
              () ->
                  simulation.estimate(Nataf.independent(List.of(Normal.withMoments(0, 1))), margin))
          .hasMessageContaining("time limit");
    } finally {
      release.complete(null);
    }
  }
}
