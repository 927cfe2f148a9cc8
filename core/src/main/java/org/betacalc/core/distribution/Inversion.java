package org.betacalc.core.distribution;

import org.betacalc.core.Deadline;

/** Solves F(x) = Φ(z) by Newton's method in normal space, inside a bracket that always shrinks. */
final class Inversion {
  private static final int NEWTON_STEPS = 40;
  private static final int BITS = 64;

  private Inversion() {}

  /** x(z) from the distribution's CDF and density, starting at {@code guess}. */
  static double solve(Distribution distribution, double z, double guess) {
    return solve(distribution, z, guess, distribution.lower(), distribution.upper());
  }

  /** Likewise, for a root known to lie between {@code low} and {@code high}. */
  static double solve(Distribution distribution, double z, double guess, double low, double high) {
    if (!Double.isFinite(z)) {
      return Double.isNaN(z) ? z : z < 0 ? distribution.lower() : distribution.upper();
    }
    Deadline.current().check("working out a distribution");
    double x = guess > low && guess < high ? guess : middle(low, high);
    for (int step = 0; step < NEWTON_STEPS + BITS && x > low && x < high; step++) {
      double reached = distribution.toNormal(x);
      if (Double.isNaN(reached)) {
        return Double.NaN;
      }
      if (reached < z) {
        low = x;
      } else {
        high = x;
      }
      double move = (z - reached) * (StandardNormal.density(reached) / distribution.density(x));
      double next = advance(x, move, distribution.lower(), distribution.upper());
      if (next >= low
          && next <= high
          && (Math.abs(z - reached) < 1e-9 || (next == x && move != 0))) {
        return next;
      }
      x = step < NEWTON_STEPS && next > low && next < high ? next : middle(low, high);
    }
    return high;
  }

  /**
   * Steps in the logarithm of the distance to the nearer bound, where tails are nearly straight.
   */
  static double advance(double x, double move, double lower, double upper) {
    double distance = x - lower <= upper - x ? x - lower : x - upper;
    if (!Double.isFinite(distance)) {
      return x + move;
    }
    double ratio = move / distance;
    return ratio < -1
        ? (distance > 0 ? lower : upper) + distance * Math.exp(ratio)
        : x + distance * Math.expm1(ratio);
  }

  /** The double with as many doubles below it as above it in the interval: 64 halvings end any. */
  static double middle(double low, double high) {
    long a = rank(low);
    long b = rank(high);
    long rank = (a >> 1) + (b >> 1) + (a & b & 1);
    return rank < 0 ? -Double.longBitsToDouble(-rank) : Double.longBitsToDouble(rank);
  }

  private static long rank(double x) {
    long bits = Double.doubleToLongBits(Math.abs(x));
    return x < 0 ? -bits : bits;
  }
}
