package org.betacalc.core.form;

import org.betacalc.core.internal.algebra.Vectors;

/** One iterate of the search for a design point. */
public final class SearchStep {
  private final double[] u;
  private final double[] x;
  private final double margin;

  SearchStep(double[] u, double[] x, double margin) {
    this.u = u;
    this.x = x;
    this.margin = margin;
  }

  /** The point in standard normal space. */
  public double[] u() {
    return u.clone();
  }

  /** The point in physical units. */
  public double[] x() {
    return x.clone();
  }

  /** g(x). */
  public double margin() {
    return margin;
  }

  /** |u|. */
  public double distance() {
    return Vectors.norm(u);
  }
}
