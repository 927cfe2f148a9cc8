package org.betacalc.core.internal.special;

import org.apache.commons.math3.special.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.internal.roots.Roots;

/**
 * Moments of Eᵗ for a standard exponential E. This is a Weibull variable for t = 1/k and a Fréchet
 * variable for t = −1/k.
 */
public final class ExponentialPower {
  /** Riemann's ζ(2), ζ(3), … */
  private static final double[] ZETA = {
    1.6449340668482264, 1.2020569031595942, 1.0823232337111381, 1.03692775514337,
    1.0173430619844492, 1.008349277381923, 1.0040773561979444, 1.0020083928260821
  };

  private ExponentialPower() {}

  /** ln E[Eᵗ] = ln Γ(1 + t). */
  public static double logMean(double t) {
    if (t <= -1) {
      return Double.POSITIVE_INFINITY;
    }
    return t >= -0.5 && t <= 1.5 ? Gamma.logGamma1p(t) : LogGamma.value(1 + t);
  }

  /** The coefficient of variation of Eᵗ. */
  public static double cov(double t) {
    return t <= -0.5 ? Double.POSITIVE_INFINITY : Math.sqrt(Math.expm1(logSecondMoment(t)));
  }

  /** The t > 0 with this coefficient of variation. */
  public static double positiveWithCov(double cov) {
    double guess = logSd(cov) / Math.sqrt(ZETA[0]);
    return withCov(cov, guess / 1.01, guess * (1.01 + 2 * guess));
  }

  /** The t < 0 with this coefficient of variation. */
  public static double negativeWithCov(double cov) {
    double guess = logSd(cov) / Math.sqrt(ZETA[0]);
    return withCov(cov, Math.max(-1.01 * guess, Math.nextUp(-0.5)), -guess / (1.01 + 4 * guess));
  }

  private static double withCov(double cov, double low, double high) {
    if (!(cov < 1e6)) {
      throw new InvalidInputException("the sd is over a million times the mean; check both");
    }
    double target = logSd(cov);
    return Roots.between(t -> Math.sqrt(logSecondMoment(t)) - target, low, high);
  }

  private static double logSd(double cov) {
    return Math.sqrt(Math.log1p(cov * cov));
  }

  /** ln(1 + δ²). For small t the two logarithms cancel, and their series takes over. */
  private static double logSecondMoment(double t) {
    if (Math.abs(t) > 0.005) {
      return logMean(2 * t) - 2 * logMean(t);
    }
    double sum = 0;
    for (int n = ZETA.length + 1; n >= 2; n--) {
      sum = ZETA[n - 2] * ((1 << n) - 2) / n - t * sum;
    }
    return sum * t * t;
  }
}
