package org.betacalc.core.quadrature;

import org.betacalc.core.internal.quadrature.Replicates;

/**
 * Weighted sums, kept apart for each copy of a sample, whose scatter gives the error of their mean.
 *
 * @deprecated It was public only for other packages of BetaCalc. It keeps working, but gains
 *     nothing.
 */
@Deprecated
public final class ReplicatedSums {
  private final Replicates sums;

  public ReplicatedSums(int copies, int components) {
    sums = new Replicates(copies, components);
  }

  /** Adds terms that are already weighted, and the weight that they carry. */
  public void add(int copy, double[] terms, double weight) {
    sums.add(copy, terms, weight);
  }

  public double[] integral() {
    return sums.integral();
  }

  /** Four standard errors of each component. */
  public double[] error() {
    return sums.error();
  }
}
