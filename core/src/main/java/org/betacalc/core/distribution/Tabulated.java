package org.betacalc.core.distribution;

import java.util.function.DoubleUnaryOperator;
import org.betacalc.core.internal.distribution.QuantileTable;
import org.jspecify.annotations.Nullable;

/** A distribution whose bulk map reads a table of its own x(z), built on first use. */
abstract class Tabulated implements Distribution {
  private volatile @Nullable QuantileTable table;

  @Override
  public void fromNormal(double[] z, double[] x, int count) {
    QuantileTable known = table;
    if (known == null) {
      known = new QuantileTable(quantilesInBulk(), lower(), upper());
      table = known;
    }
    known.map(z, x, count);
  }

  /** x(z) for the table and for what it leaves out. It is asked thousands of times. */
  DoubleUnaryOperator quantilesInBulk() {
    return this::fromNormal;
  }
}
