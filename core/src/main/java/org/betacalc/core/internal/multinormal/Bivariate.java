package org.betacalc.core.internal.multinormal;

import static org.betacalc.core.distribution.StandardNormal.cdf;

import org.betacalc.core.internal.quadrature.GaussLegendre;

/** The joint upper tail of two standard normal variables, with a relative error of about 1e-10. */
public final class Bivariate {
  private Bivariate() {}

  /**
   * Φ₂(−first, −second; ρ) as an integral over ρ = sin θ, from a start that leaves nothing to
   * cancel.
   */
  public static double beyond(double first, double second, double rho) {
    double a = Math.max(first, second);
    double b = Math.min(first, second);
    double start = rho >= 0 ? cdf(-a) * cdf(-b) : Math.max(0, cdf(-a) - cdf(b));
    if (rho > 1 - 1e-15) {
      return cdf(-a);
    } else if (rho == 0 || rho < -1 + 1e-15) {
      return start;
    }
    double integral =
        GaussLegendre.integral(
            theta -> {
              double across = (a - b * Math.sin(theta)) / Math.cos(theta);
              return Math.exp(-(across * across + b * b) / 2);
            },
            rho >= 0 ? 0 : -Math.PI / 2,
            Math.asin(rho));
    return start + integral / (2 * Math.PI);
  }
}
