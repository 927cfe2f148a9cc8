package org.betacalc.core.spline;

import java.util.Arrays;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.distribution.Distribution;

/** Where to run a solver so that a {@link Spline} through its results is accurate. */
public final class Knots {
  /** Towards an open end the knots reach this standard normal value: a tail of 1e-9 is left. */
  public static final double REACH = 6;

  /** Below this share of the median, a logarithmic scale would waste knots. */
  private static final double NEAR_ZERO = 0.05;

  private Knots() {}

  /**
   * Rising inputs that span a variable. They are Chebyshev-Lobatto points, which close up towards
   * the ends, where a spline's slope is least sure. For a variable of one sign the scale is
   * logarithmic, since a structure responds to moduli and dimensions by powers.
   *
   * @throws IllegalArgumentException if {@code count} is below 2
   */
  public static double[] spanning(Distribution variable, int count) {
    if (count < 2) {
      throw new InvalidInputException("a spline needs two or more inputs, not " + count);
    }
    double median = variable.fromNormal(0);
    boolean bounded = Double.isFinite(variable.upper() - variable.lower());
    double lower = bounded ? variable.lower() : end(variable, -REACH, variable.lower());
    double upper = bounded ? variable.upper() : end(variable, REACH, variable.upper());
    double[] knots = new double[count];
    Arrays.setAll(
        knots,
        i -> {
          double share = (1 - StrictMath.cos(Math.PI * i / (count - 1))) / 2;
          if (lower > 0) {
            return logarithmic(lower, upper, median, share);
          }
          return upper < 0
              ? -logarithmic(-upper, -lower, -median, 1 - share)
              : lower + share * (upper - lower);
        });
    knots[0] = lower;
    knots[count - 1] = upper;
    return knots;
  }

  /** The bound if the variable comes close to it, as an exponential does and a lognormal not. */
  private static double end(Distribution variable, double z, double bound) {
    double far = variable.fromNormal(z);
    return Math.abs(far - bound) < 1e-6 * Math.abs(variable.fromNormal(0) - far) ? bound : far;
  }

  private static double logarithmic(double lower, double upper, double median, double share) {
    double shift = Math.max(0, NEAR_ZERO * median - lower);
    return (lower + shift) * StrictMath.pow((upper + shift) / (lower + shift), share) - shift;
  }
}
