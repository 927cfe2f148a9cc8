package org.betacalc.core.distribution;

/** A distribution whose bulk map reads a table of its own x(z). */
abstract class Tabulated implements Distribution {
  @Override
  public void fromNormal(double[] z, double[] x, int count) {
    Distribution.super.fromNormal(z, x, count);
  }
}
