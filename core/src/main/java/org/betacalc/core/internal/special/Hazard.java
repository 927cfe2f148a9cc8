package org.betacalc.core.internal.special;

import org.apache.commons.numbers.gamma.Erfcx;

/** H(z) = −ln Φ(−z), the standard exponential variable as a function of a standard normal one. */
public final class Hazard {
  /** Beyond this z, Φ(−z) is too small for a double. */
  public static final double UNDERFLOW = 37;

  private static final int NEWTON_STEPS = 4;
  private static final double SQRT_HALF = Math.sqrt(0.5);

  private Hazard() {}

  /** H(z). */
  public static double at(double z) {
    if (z < 0) {
      return -Math.log1p(-Gaussian.cdf(z));
    }
    return z < UNDERFLOW
        ? -Math.log(Gaussian.cdf(-z))
        : z * z / 2 - Math.log(Erfcx.value(z * SQRT_HALF) / 2);
  }

  /** ln H(z). */
  public static double log(double z) {
    return z > -UNDERFLOW ? Math.log(at(z)) : -at(-z);
  }

  /** H′(z) = φ(z)/Φ(−z). */
  public static double slope(double z) {
    return z < 0
        ? Gaussian.density(z) / Gaussian.cdf(-z)
        : Math.sqrt(2 / Math.PI) / Erfcx.value(z * SQRT_HALF);
  }

  /** H′(z)/H(z). */
  public static double logSlope(double z) {
    return z > -UNDERFLOW ? slope(z) / at(z) : slope(-z);
  }

  /** The z at which H(z) = h. */
  public static double inverse(double h) {
    if (h > UNDERFLOW * UNDERFLOW / 2 && Double.isFinite(h)) {
      // Here exp(−h) underflows. H is convex and nearly z²/2, so Newton's method is quick.
      double z = Math.sqrt(2 * h);
      for (int step = 0; step < NEWTON_STEPS; step++) {
        z -= (at(z) - h) / slope(z);
      }
      return z;
    }
    return h < 0.7 ? Gaussian.quantile(-Math.expm1(-h)) : -Gaussian.quantile(Math.exp(-h));
  }
}
