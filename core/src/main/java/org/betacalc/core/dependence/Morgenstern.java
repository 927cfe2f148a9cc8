package org.betacalc.core.dependence;

import org.betacalc.core.InvalidInputException;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.internal.quadrature.NormalQuadrature;

/**
 * Morgenstern's model F = F₁F₂(1 + a(1 − F₁)(1 − F₂)) with |a| ≤ 1 (Der Kiureghian and Liu 1985,
 * eqs. 62-64). It can hold weak correlations only.
 */
public final class Morgenstern {
  private Morgenstern() {}

  /** Q = E[(X − mean) F(X)]. */
  public static double q(Distribution x) {
    double median = x.fromNormal(0);
    return NormalQuadrature.fittedTo(x::fromNormal)
        .expectation((z, value) -> (value - median) * (StandardNormal.cdf(z) - 0.5));
  }

  /** The largest |ρ| that the model can give the pair: 4Q₁Q₂/(σ₁σ₂), never above 1/3. */
  public static double largestCorrelation(Distribution a, Distribution b) {
    if (!Double.isFinite(a.sd() * b.sd())) {
      throw new InvalidInputException("a variable with no finite sd has no correlation");
    }
    return 4 * (q(a) / a.sd()) * (q(b) / b.sd());
  }

  /** The parameter a that gives the Pearson correlation {@code rho}. */
  public static double parameter(Distribution a, Distribution b, double rho) {
    double largest = largestCorrelation(a, b);
    if (!(Math.abs(rho) <= largest * (1 + 1e-12))) {
      throw new InvalidInputException(
          "Morgenstern's model can give this pair a correlation of at most ±%s, not %s; use the Nataf model"
              .formatted(DependenceException.text(largest), DependenceException.text(rho)));
    }
    return rho / largest;
  }
}
