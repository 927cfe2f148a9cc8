package org.betacalc.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betacalc.core.distribution.StandardNormal.cdf;
import static org.betacalc.core.distribution.StandardNormal.density;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MultinormalTest {
  private static final Multinormal MULTINORMAL = Multinormal.withDefaults();

  /** Equally correlated margins are independent given their common part: one integral is exact. */
  @ParameterizedTest
  @CsvSource({
    "2, 3, 0.5, 1e-6",
    "2, 12, 0.9, 1e-6",
    "2, -1, 0.3, 1e-6",
    "3, 3, 0.99, 0.02",
    "4, 8, 0.5, 0.02",
    "5, -2, 0.5, 0.02",
    "6, 0.5, 0.2, 0.02",
    "10, 4, 0.7, 0.1",
    "30, 3, 0.4, 0.5"
  })
  void equalCorrelations(int count, double beta, double rho, double percent) {
    List<HalfSpace> planes =
        IntStream.range(0, count)
            .mapToObj(
                i -> {
                  double[] normal = new double[count + 1];
                  normal[i] = Math.sqrt(1 - rho);
                  normal[count] = Math.sqrt(rho);
                  return HalfSpace.of(beta, normal);
                })
            .toList();
    DoubleUnaryOperator one = z -> cdf((Math.sqrt(rho) * z - beta) / Math.sqrt(1 - rho));
    double all = mean(z -> Math.pow(one.applyAsDouble(z), count));
    double any = mean(z -> -Math.expm1(count * Math.log1p(-one.applyAsDouble(z))));
    assertThat(MULTINORMAL.intersection(planes).failureProbability())
        .isCloseTo(all, withinPercentage(percent));
    assertThat(MULTINORMAL.union(planes).failureProbability())
        .isCloseTo(any, withinPercentage(percent));
    ProbabilityBounds bounds = MULTINORMAL.unionBounds(planes);
    assertThat(any).isBetween(bounds.lower() * (1 - 1e-8), bounds.upper() * (1 + 1e-8));
  }

  @Test
  void negativeCorrelationFarInTheTail() {
    List<HalfSpace> planes = List.of(plane(4, 1, 0), plane(4, -0.8, 0.6));
    double exact = 0;
    for (double z = 4 + 5e-6; z < 6; z += 1e-5) {
      exact += 1e-5 * density(z) * cdf(-(4 + 0.8 * z) / 0.6);
    }
    assertThat(MULTINORMAL.intersection(planes).failureProbability())
        .isCloseTo(exact, withinPercentage(1e-4));
  }

  @Test
  void morePlanesThanDimensions() {
    List<HalfSpace> box =
        List.of(plane(3, 1, 0), plane(3, -1, 0), plane(2, 0, 1), plane(2, 0, -1), plane(3, 1, 0));
    double inside = (1 - 2 * cdf(-3)) * (1 - 2 * cdf(-2));
    assertThat(MULTINORMAL.union(box).failureProbability()).isCloseTo(1 - inside, within(1e-9));
    assertThat(MULTINORMAL.intersection(box).failureProbability()).isZero();
  }

  @Test
  void ditlevsensBoundsForThreeIndependentModes() {
    ProbabilityBounds bounds =
        MULTINORMAL.unionBounds(List.of(plane(2, 1, 0, 0), plane(1, 0, 1, 0), plane(3, 0, 0, 1)));
    double a = cdf(-1);
    double b = cdf(-2);
    double c = cdf(-3);
    assertThat(bounds.lower()).isCloseTo(a + b + c - a * b - a * c - b * c, within(1e-15));
    assertThat(bounds.upper()).isCloseTo(a + b + c - a * b - a * c, within(1e-15));
  }

  private static HalfSpace plane(double beta, double... normal) {
    return HalfSpace.of(beta, normal);
  }

  private static double mean(DoubleUnaryOperator function) {
    return IntStream.range(-2500, 2500)
        .mapToDouble(k -> 0.01 * density(0.01 * k) * function.applyAsDouble(0.01 * k))
        .sum();
  }
}
