package org.betacalc.core.sampling;

import java.util.Arrays;
import org.apache.commons.rng.core.source64.SplitMix64;

/**
 * The columns of a Latin hypercube in (0, 1). The seed is the generator's state as it is, and only
 * its raw output is used, so no library's choices can change a published sample.
 */
final class Strata {
  private final SplitMix64 random;
  private final int count;

  Strata(int count, long seed) {
    this.count = count;
    random = new SplitMix64(seed);
  }

  /** One uniform draw from each of the equal strata, shuffled. */
  double[] nextColumn() {
    double[] column = new double[count];
    Arrays.setAll(column, stratum -> Math.min((stratum + uniform()) / count, Math.nextDown(1.0)));
    for (int last = count - 1; last > 0; last--) {
      int other = (int) (uniform() * (last + 1));
      double kept = column[last];
      column[last] = column[other];
      column[other] = kept;
    }
    return column;
  }

  private double uniform() {
    return ((random.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }
}
