package org.betacalc.core.distribution;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.betacalc.core.internal.quadrature.NormalQuadrature;
import org.betacalc.core.internal.special.Hazard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DerivedDistributionsTest {
  @ParameterizedTest
  @CsvSource({
    "0,3",
    "0,1.8",
    "0,6",
    "0.5,2.5",
    "-1,4.5",
    "1,4.7",
    "1,4.9",
    "-1.14,5.4",
    "2,12",
    "1.5,3.6",
    "3,30"
  })
  void pearsonHasTheFourMomentsGiven(double skewness, double kurtosis) {
    NormalQuadrature rule =
        NormalQuadrature.fittedTo(Pearson.withMoments(10, 2, skewness, kurtosis)::fromNormal);
    double[] expected = {0, 1, skewness, kurtosis};
    for (int k = 1; k <= 4; k++) {
      int order = k;
      assertThat(rule.expectation((z, x) -> Math.pow((x - 10) / 2, order)))
          .isCloseTo(expected[k - 1], within(1e-4 * kurtosis));
    }
  }

  @Test
  void theMaximumOfGumbelsIsAShiftedGumbel() {
    Distribution fifty = Maximum.of(Gumbel.of(10, 2), 50);
    Distribution shifted = Gumbel.of(10 + 2 * Math.log(50), 2);
    assertThat(fifty.mean()).isCloseTo(shifted.mean(), within(1e-9));
    for (double z : new double[] {-8, 0, 8}) {
      assertThat(fifty.fromNormal(z)).isCloseTo(shifted.fromNormal(z), within(1e-10));
    }
  }

  @Test
  void aCharacteristicValueIsTheFractile() {
    Distribution suction = Characteristic.of(Family.NORMAL, -12, 0.02, 0.2);
    assertThat(suction.quantile(0.02)).isCloseTo(-12, within(1e-12));
    assertThat(suction.sd()).isCloseTo(-0.2 * suction.mean(), within(1e-12));
    assertThatThrownBy(() -> Characteristic.of(Family.NORMAL, 5, 0.05, 1))
        .hasMessageContaining("give its mean and sd instead");
  }

  @Test
  void whatBoundsCannotHoldIsRefused() {
    assertThatThrownBy(() -> Bounded.withMoments(Family.NORMAL, 1, 1.1, 0, POSITIVE_INFINITY))
        .hasMessageContaining("no truncated normal");
    assertThatThrownBy(() -> Bounded.withMoments(Family.NORMAL, 5, 3, 0, 10))
        .hasMessageContaining("no truncated normal");
    assertThatThrownBy(() -> Bounded.withMoments(Family.GAMMA, 5, 1, 6, POSITIVE_INFINITY))
        .hasMessageContaining("between the bounds");
  }

  @Test
  void aHeavyTailHasNoMoments() {
    Distribution cauchy =
        DensityDefined.of(x -> 1 / (1 + x * x), NEGATIVE_INFINITY, POSITIVE_INFINITY, 0);
    assertThat(cauchy.quantile(0.999)).isCloseTo(Math.tan(0.499 * Math.PI), within(1e-6));
    assertThat(cauchy.sd()).isInfinite();
    assertThatThrownBy(() -> DensityDefined.of(x -> 1 / x, 1, POSITIVE_INFINITY, 2))
        .hasMessageContaining("no finite integral");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.02, 1e-4})
  void lessThanOneCopyOfAGumbelIsAShiftedGumbel(double n) {
    double shift = 20 * Math.sqrt(6) / Math.PI * Math.log(n);
    Distribution shifted = Gumbel.withMoments(100 + shift, 20);
    Distribution maximum = Maximum.of(Gumbel.withMoments(100, 20), n);
    assertThat(maximum.mean()).isCloseTo(100 + shift, within(1e-7));
    assertThat(maximum.sd()).isCloseTo(20, within(1e-7));
    for (double z : new double[] {-20, -6, 0, 6}) {
      double x = shifted.fromNormal(z);
      assertThat(maximum.fromNormal(z)).isCloseTo(x, within(1e-8));
      assertThat(maximum.toNormal(x)).isCloseTo(z, within(1e-8));
      assertThat(maximum.density(x)).isCloseTo(shifted.density(x), withinPercentage(1e-5));
    }
  }

  @Test
  void aCdfWithStepsTakesExactlyTheirValues() {
    Distribution steps =
        CdfDefined.of(x -> x < 0 ? 0 : x <= 0.1 ? 0.5 : x < 20 ? 0.9 : 1, x -> 0, -5, 50, 0.05)
            .checked();
    double[] z = {-3, 0, 0.01, 1.28, 1.29, 9};
    double[] x = new double[z.length];
    steps.fromNormal(z, x, z.length);
    assertThat(x).containsExactly(0, 0, 0.1, 0.1, 20, 20);
  }

  @Test
  void aSlowCdfIsAskedFewTimesForManySamples() {
    var asked = new AtomicInteger();
    DoubleUnaryOperator cdf =
        x -> {
          asked.incrementAndGet();
          return -Math.expm1(-x * x / 100);
        };
    double[] z = IntStream.rangeClosed(-800, 600).mapToDouble(i -> i / 100.0 + 0.003).toArray();
    double[] x = new double[z.length];
    CdfDefined.of(cdf, at -> at / 50 * Math.exp(-at * at / 100), 0, Double.POSITIVE_INFINITY, 8)
        .fromNormal(z, x, z.length);
    assertThat(asked.get()).isLessThan(10_000);
    for (int i = 100; i < z.length; i++) {
      assertThat(x[i]).isCloseTo(10 * Math.sqrt(Hazard.at(z[i])), withinPercentage(1e-6));
    }
  }
}
