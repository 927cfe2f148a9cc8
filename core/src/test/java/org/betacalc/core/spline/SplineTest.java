package org.betacalc.core.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.betacalc.core.distribution.Lognormal;
import org.betacalc.core.distribution.Uniform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplineTest {
  @Test
  void reproducesACubicFromRowsInAnyOrder() {
    DoubleUnaryOperator cubic = x -> x * x * x + 2 * x * x + 5 * x - 1;
    Spline spline = through(new double[] {3, 0, 7, 1, 3, 2.5, 4}, cubic);
    for (double x = 0; x <= 7; x += 0.125) {
      assertThat(spline.value(x)).isCloseTo(cubic.applyAsDouble(x), within(1e-11));
      assertThat(spline.slope(x)).isCloseTo(3 * x * x + 4 * x + 5, within(1e-11));
    }
  }

  @Test
  void keepsAPeakBetweenTwoEqualPoints() {
    assertThat(through(new double[] {-5, -3, -1, 1, 3, 5}, x -> 9 - x * x).value(0))
        .isCloseTo(9, within(1e-12));
  }

  @Test
  void neverOvershootsMonotoneData() {
    var random = new Random(7);
    for (int trial = 0; trial < 200; trial++) {
      int count = 2 + random.nextInt(10);
      int sign = random.nextBoolean() ? 1 : -1;
      double[] x = new double[count];
      double[] y = new double[count];
      for (int i = 1; i < count; i++) {
        x[i] = x[i - 1] + Math.exp(2 * random.nextGaussian());
        y[i] = y[i - 1] + sign * random.nextInt(3) * Math.exp(3 * random.nextGaussian());
      }
      Spline spline = Spline.through(x, y);
      double before = 0;
      for (int i = 1; i < count; i++) {
        for (int step = 1; step <= 20; step++) {
          double value = sign * spline.value(x[i - 1] + (x[i] - x[i - 1]) * step / 20);
          assertThat(value).isBetween(before - 1e-9, sign * y[i] + 1e-9);
          before = value;
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"5, 10", "100, 300", "190e9, 220e9", "1, 10"})
  void seventeenRunsOfSevenDigitsGiveTheSlopeEverywhere(double lower, double upper) {
    assertFollowsInverse(Knots.spanning(Uniform.of(lower, upper), 17));
  }

  @Test
  void evenlySpacedRunsDoToo() {
    assertFollowsInverse(IntStream.range(0, 17).mapToDouble(i -> 100 + 12.5 * i).toArray());
  }

  @Test
  void knotsReachFarIntoOpenTails() {
    var modulus = Lognormal.withMoments(210, 30);
    double[] knots = Knots.spanning(modulus, 17);
    assertThat(knots).isSorted();
    assertThat(modulus.cdf(knots[0])).isLessThan(1e-9);
    assertThat(modulus.survival(knots[16])).isLessThan(1e-9);
    assertFollowsInverse(knots);
  }

  @Test
  void refusesWhatItDoesNotKnow() {
    Spline spline = through(new double[] {1, 2}, x -> x);
    assertThat(spline.value(2.000001)).isNaN();
    assertThat(spline.slope(0.999999)).isNaN();
    assertThatThrownBy(() -> Spline.through(new double[] {1, 2, 1}, new double[] {1, 2, 3}))
        .hasMessageContaining("two outputs");
    assertThatThrownBy(() -> through(new double[] {1, 1}, x -> x))
        .hasMessageContaining("two or more");
  }

  private static void assertFollowsInverse(double[] knots) {
    Spline spline =
        through(knots, x -> new BigDecimal(2.1117 / x, new MathContext(7)).doubleValue());
    for (int i = 0; i <= 1000; i++) {
      double x = spline.lower() + (spline.upper() - spline.lower()) * i / 1000;
      if (i >= 10) {
        // For a uniform x, Pf is in proportion to the distance from the lower end.
        assertThat(2.1117 / spline.value(x) - spline.lower())
            .isCloseTo(x - spline.lower(), withinPercentage(0.1));
      }
      assertThat(spline.slope(x)).isCloseTo(-2.1117 / (x * x), withinPercentage(0.5));
    }
  }

  private static Spline through(double[] x, DoubleUnaryOperator function) {
    return Spline.through(x, Arrays.stream(x).map(function).toArray());
  }
}
