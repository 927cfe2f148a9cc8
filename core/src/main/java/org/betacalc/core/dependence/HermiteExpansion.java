package org.betacalc.core.dependence;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.betacalc.core.Deadline;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.distribution.Normal;
import org.betacalc.core.internal.quadrature.NormalQuadrature;

/**
 * The standardised map h(z) = (x(z) − m)/s of one variable in orthonormal Hermite polynomials,
 * worked out to as many terms as its pairs ask for. Not safe for threads.
 */
final class HermiteExpansion {
  private final Distribution distribution;
  private final double mean;
  private final double sd;
  private final Map<Integer, Series> byLength = new HashMap<>();

  /** The coefficients a₁, a₂, …, and the norm of all the later ones by Parseval's identity. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, never leaves the package
  record Series(double[] coefficients, double remainder) {}

  HermiteExpansion(Distribution distribution) {
    this.distribution = distribution;
    mean = distribution.mean();
    sd = distribution.sd();
  }

  Distribution distribution() {
    return distribution;
  }

  boolean hasVariance() {
    return Double.isFinite(mean) && Double.isFinite(sd) && sd > 0;
  }

  double standardised(double z) {
    return (distribution.fromNormal(z) - mean) / sd;
  }

  Series series(int terms) {
    return byLength.computeIfAbsent(terms, this::expand);
  }

  private Series expand(int terms) {
    double[] coefficients = new double[terms];
    if (distribution instanceof Normal) {
      coefficients[0] = 1;
      return new Series(coefficients, 0);
    }
    // The last polynomial has a wavelength of 2π/√terms, which a panel must resolve.
    NormalQuadrature rule =
        NormalQuadrature.fittedTo(distribution::fromNormal, 8 / Math.sqrt(terms));
    double[] z = new double[rule.size()];
    double[] previous = new double[z.length];
    double[] current = new double[z.length];
    Arrays.setAll(z, rule::node);
    Arrays.setAll(current, i -> rule.weight(i) * (rule.value(i) - mean) / sd);
    double rest = 1;
    for (int k = 0; k < terms; k++) {
      Deadline.current().check("working out the correlations");
      double back = Math.sqrt(k);
      double norm = 1 / Math.sqrt(k + 1);
      double sum = 0;
      for (int i = 0; i < z.length; i++) {
        double next = (z[i] * current[i] - back * previous[i]) * norm;
        previous[i] = current[i];
        current[i] = next;
        sum += next;
      }
      coefficients[k] = sum;
      rest -= sum * sum;
    }
    return new Series(coefficients, Math.sqrt(Math.abs(rest)));
  }
}
