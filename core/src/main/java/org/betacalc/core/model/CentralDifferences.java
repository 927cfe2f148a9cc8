package org.betacalc.core.model;

/**
 * A gradient from central differences. A step relative to x suits a variable of any scale, but not
 * one that happens to be near 0: there it is lost in rounding, and is widened until it shows.
 */
final class CentralDifferences {
  /** The cube root of the precision of a double, which balances rounding against curvature. */
  private static final double STEP = 6e-6;

  /** A change below this share of the response's terms has fewer than eight good digits. */
  private static final double RESOLVED = 1e-8;

  private static final double WIDENING = 32;

  private CentralDifferences() {}

  static double valueAndGradient(Response response, double[] x, double[] gradient) {
    double[] moved = x.clone();
    double value = response.value(x);
    double[] changes = new double[x.length];
    double terms = Math.abs(value);
    for (int i = 0; i < x.length; i++) {
      changes[i] = change(response, moved, i, firstStep(x[i]));
      terms += Double.isFinite(changes[i]) ? Math.abs(changes[i]) / (2 * STEP) : 0;
    }
    for (int i = 0; i < x.length; i++) {
      double step = firstStep(x[i]);
      while (step < STEP && isLost(changes[i], terms)) {
        double wider = Math.min(STEP, step * WIDENING);
        double change = change(response, moved, i, wider);
        if (!Double.isFinite(change)) {
          break;
        }
        step = wider;
        changes[i] = change;
      }
      gradient[i] = changes[i] / (2 * step);
    }
    return value;
  }

  /** Terms that cancel, as in (1 + x) − 1, show only in the few binary digits of the change. */
  private static boolean isLost(double change, double terms) {
    int unusedDigits = Long.numberOfTrailingZeros(Double.doubleToLongBits(change) | 1L << 52);
    double cancelled = Math.scalb(Math.abs(change), unusedDigits);
    return Math.abs(change) <= RESOLVED * Math.max(terms, cancelled);
  }

  private static double firstStep(double x) {
    return STEP * (Math.abs(x) < Double.MIN_NORMAL ? 1 : Math.abs(x));
  }

  private static double change(Response response, double[] x, int i, double step) {
    double at = x[i];
    x[i] = at + step;
    double above = response.value(x);
    x[i] = at - step;
    double below = response.value(x);
    x[i] = at;
    return above - below;
  }
}
