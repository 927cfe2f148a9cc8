package org.betacalc.core.internal.special;

import org.apache.commons.numbers.gamma.InverseErfc;
import org.apache.commons.statistics.distribution.NormalDistribution;

/**
 * φ, Φ and Φ⁻¹ for the numerics that the package of the public {@code StandardNormal} stands on.
 */
public final class Gaussian {
  private static final NormalDistribution UNIT = NormalDistribution.of(0, 1);

  private Gaussian() {}

  /** φ(z). */
  public static double density(double z) {
    return UNIT.density(z);
  }

  /** Φ(z). */
  public static double cdf(double z) {
    return UNIT.cumulativeProbability(z);
  }

  /** Φ⁻¹(p): infinite at 0 and 1, NaN outside them. */
  public static double quantile(double p) {
    return -Math.sqrt(2) * InverseErfc.value(2 * p);
  }
}
