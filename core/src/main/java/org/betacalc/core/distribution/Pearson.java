package org.betacalc.core.distribution;

import java.util.function.DoubleUnaryOperator;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.internal.distribution.Require;

/** Pearson's system, which has one member for every possible skewness and kurtosis. */
public final class Pearson {
  private static final double ON_THE_LINE = 1e-7;

  private Pearson() {}

  /** Three moments: a shifted gamma distribution, or a normal one without skewness. */
  public static Distribution withMoments(double mean, double sd, double skewness) {
    return withMoments(mean, sd, skewness, 3 + 1.5 * skewness * skewness);
  }

  /** Four moments. The kurtosis is 3 for a normal, and always above 1 + skewness². */
  public static Distribution withMoments(double mean, double sd, double skewness, double kurtosis) {
    Require.moments(mean, sd);
    double skew = Math.abs(Require.finite("the skewness", skewness));
    if (!(Require.finite("the kurtosis", kurtosis) > 1 + skew * skew)) {
      throw new InvalidInputException(
          "these moments are impossible: the kurtosis %s must be above 1 + skewness² = %s (it is 3 for a normal)"
              .formatted(Require.text(kurtosis), Require.text(1 + skew * skew)));
    }
    Distribution shape = shape(skew, kurtosis);
    double factor = (skewness < 0 ? -sd : sd) / shape.sd();
    return new Affine("pearson", shape, mean - factor * shape.mean(), factor);
  }

  private static Distribution shape(double skew, double kurtosis) {
    double square = skew * skew;
    double aboveGamma = 2 * kurtosis - 3 * square - 6;
    if (Math.abs(aboveGamma) <= ON_THE_LINE) {
      return skew < 1e-4 ? Normal.of(0, 1) : Gamma.of(4 / square, 1);
    } else if (aboveGamma < 0) {
      double sum = 6 * (kurtosis - square - 1) / -aboveGamma;
      double lean = (sum + 2) * skew / Math.sqrt((sum + 2) * (sum + 2) * square + 16 * (sum + 1));
      return Beta.of(sum * (1 - lean) / 2, sum * (1 + lean) / 2, 0, 1);
    }
    double divisor = 10 * kurtosis - 12 * square - 18;
    return heavyTailed(
        (4 * kurtosis - 3 * square) / divisor,
        skew * (kurtosis + 3) / divisor,
        aboveGamma / divisor);
  }

  /** Types IV to VII, with the mean 0 and the sd 1: d ln f/dx = −(x + b)/(a + bx + cx²). */
  private static Distribution heavyTailed(double a, double b, double c) {
    double discriminant = b * b - 4 * a * c;
    double root = Math.max(Math.sqrt(Math.abs(discriminant)), 1e-6 * b);
    DoubleUnaryOperator logDensity;
    double lower = Double.NEGATIVE_INFINITY;
    if (discriminant < 0) {
      double turn = b * (1 - 1 / (2 * c)) * 2 / root;
      logDensity =
          x ->
              -Math.log1p(x * (b + c * x) / a) / (2 * c)
                  - turn * (Math.atan((2 * c * x + b) / root) - Math.atan(b / root));
    } else {
      double far = -(b + root) / (2 * c);
      double near = far + root / c;
      logDensity =
          x -> ((far + b) * Math.log1p(-x / far) - (near + b) * Math.log1p(-x / near)) / root;
      lower = near;
    }
    return DensityDefined.ofOnePiece(
        x -> Math.exp(logDensity.applyAsDouble(x)), lower, Double.POSITIVE_INFINITY, 0);
  }
}
