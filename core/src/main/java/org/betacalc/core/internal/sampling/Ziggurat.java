package org.betacalc.core.internal.sampling;

import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.betacalc.core.distribution.StandardNormal;

/**
 * Exact standard normals from layers of equal area under the bell (Marsaglia and Tsang 2000). The
 * low bits of a draw pick the layer and the other 54 the place in it.
 */
final class Ziggurat {
  private static final int LAYERS = 1024;

  /** The half-width of each layer from the bottom up; the lowest is widened to hold the tail. */
  private static final double[] WIDTHS = new double[LAYERS + 1];

  private static final double[] SCALES = new double[LAYERS];
  private static final double[] INNER = new double[LAYERS];

  static {
    overshoot(new BrentSolver(1e-16, 0, 0).findRoot(Ziggurat::overshoot, 3.9, 4.2));
    for (int layer = 0; layer < LAYERS; layer++) {
      SCALES[layer] = WIDTHS[layer] * 0x1p-53;
      INNER[layer] = WIDTHS[layer + 1];
    }
  }

  private Ziggurat() {}

  static double candidate(long bits) {
    return (double) (bits >> 10) * SCALES[(int) bits & (LAYERS - 1)];
  }

  static boolean isSurelyUnder(long bits, double x) {
    return Math.abs(x) < INNER[(int) bits & (LAYERS - 1)];
  }

  static double normal(RandomStream draws) {
    while (true) {
      long bits = draws.bits();
      int layer = (int) bits & (LAYERS - 1);
      double x = candidate(bits);
      if (isSurelyUnder(bits, x)) {
        return x;
      } else if (layer == 0) {
        return Math.copySign(
            StandardNormal.quantile(draws.uniform() * StandardNormal.cdf(-WIDTHS[1])), x);
      }
      double bottom = bell(WIDTHS[layer]);
      if (bottom + draws.uniform() * (bell(WIDTHS[layer + 1]) - bottom) < bell(x)) {
        return x;
      }
    }
  }

  /** Stacks the layers on a base whose tail starts at {@code tail}; 0 if they end at the top. */
  private static double overshoot(double tail) {
    double area = tail * bell(tail) + Math.sqrt(2 * Math.PI) * StandardNormal.cdf(-tail);
    WIDTHS[0] = area / bell(tail);
    WIDTHS[1] = tail;
    double height = bell(tail);
    for (int layer = 1; layer < LAYERS - 1; layer++) {
      height += area / WIDTHS[layer];
      if (height >= 1) {
        return LAYERS - layer;
      }
      WIDTHS[layer + 1] = Math.sqrt(-2 * StrictMath.log(height));
    }
    return height + area / WIDTHS[LAYERS - 1] - 1;
  }

  private static double bell(double x) {
    return StrictMath.exp(-x * x / 2);
  }
}
