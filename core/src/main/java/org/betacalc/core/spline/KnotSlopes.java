package org.betacalc.core.spline;

import java.util.Arrays;

/** The slopes of a clamped cubic spline at its knots, limited where the data are monotone. */
final class KnotSlopes {
  private static final int END_DEGREE = 6;

  private KnotSlopes() {}

  static double[] of(double[] x, double[] y) {
    int last = x.length - 1;
    double[] secants = new double[last];
    Arrays.setAll(secants, i -> (y[i + 1] - y[i]) / (x[i + 1] - x[i]));
    double[] slopes = new double[x.length];
    slopes[0] = limited(endSlope(x, y, 0, 1), secants, 0);
    slopes[last] = limited(endSlope(x, y, last, -1), secants, last);
    // Equal curvature on both sides of each inner knot is a tridiagonal system.
    double[] carry = new double[last];
    for (int i = 1; i < last; i++) {
      double before = x[i] - x[i - 1];
      double after = x[i + 1] - x[i];
      double pivot = 2 * (before + after) - after * carry[i - 1];
      carry[i] = before / pivot;
      slopes[i] =
          (3 * (after * secants[i - 1] + before * secants[i]) - after * slopes[i - 1]) / pivot;
    }
    for (int i = last - 1; i > 0; i--) {
      slopes[i] -= carry[i] * slopes[i + 1];
    }
    Arrays.setAll(slopes, i -> limited(slopes[i], secants, i));
    return slopes;
  }

  /**
   * The slope at an end of the polynomial through the nearest points, in Newton's form. Beyond the
   * cubic, a term counts only while the terms shrink: after that they are noise or a kink.
   */
  private static double endSlope(double[] x, double[] y, int end, int step) {
    int degree = Math.min(END_DEGREE, x.length - 1);
    double[] differences = new double[degree + 1];
    Arrays.setAll(differences, k -> y[end + step * k]);
    double slope = 0;
    double product = 1;
    double previous = 0;
    for (int order = 1; order <= degree; order++) {
      for (int k = degree; k >= order; k--) {
        differences[k] =
            (differences[k] - differences[k - 1])
                / (x[end + step * k] - x[end + step * (k - order)]);
      }
      double term = differences[order] * product;
      if (order > 3 && Math.abs(term) >= previous) {
        break;
      }
      slope += term;
      previous = Math.abs(term);
      product *= x[end] - x[end + step * order];
    }
    return slope;
  }

  /**
   * A cubic is monotone if its end slopes lie between 0 and three times its secant. Next to a
   * turning point of the data there is no limit, which would flatten a true peak.
   */
  private static double limited(double slope, double[] secants, int knot) {
    boolean rises = false;
    boolean falls = false;
    for (int i = Math.max(0, knot - 2); i < Math.min(secants.length, knot + 2); i++) {
      rises |= secants[i] > 0;
      falls |= secants[i] < 0;
    }
    if (rises && falls) {
      return slope;
    }
    double before = Math.abs(secants[Math.max(0, knot - 1)]);
    double after = Math.abs(secants[Math.min(secants.length - 1, knot)]);
    double sign = falls ? -1 : 1;
    return sign * Math.min(Math.max(0, sign * slope), 3 * Math.min(before, after));
  }
}
