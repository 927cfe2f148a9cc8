package org.betacalc.core.simulation;

import org.apache.commons.rng.core.source64.SplitMix64;
import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * The random numbers of one task. They depend on the seed, the purpose and the task's number alone,
 * and the generator's state is set here rather than by a library's seed expansion.
 */
final class Draws {
  /** Each stage of a run has streams of its own. */
  static final int PILOT = 1;

  static final int EXPLORING = 2;
  static final int ESTIMATING = 3;
  static final int STATISTICS = 4;

  private final XoRoShiRo128PlusPlus bits;
  private final ZigguratSampler.NormalizedGaussian normal;

  Draws(long seed, int purpose, long task) {
    long key = new SplitMix64(new SplitMix64(seed).nextLong() + purpose).nextLong();
    var state = new SplitMix64(new SplitMix64(key + task).nextLong());
    bits = new XoRoShiRo128PlusPlus(state.nextLong(), state.nextLong());
    normal = ZigguratSampler.NormalizedGaussian.of(bits);
  }

  double normal() {
    return normal.sample();
  }

  void normals(double[][] columns, int count) {
    for (double[] column : columns) {
      for (int i = 0; i < count; i++) {
        column[i] = normal.sample();
      }
    }
  }

  /** Strictly between 0 and 1. */
  double uniform() {
    return ((bits.nextLong() >>> 12) + 0.5) * 0x1p-52;
  }

  /** From 0 to {@code bound} − 1. */
  int below(int bound) {
    return (int) (uniform() * bound);
  }
}
