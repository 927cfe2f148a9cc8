package org.betacalc.core.internal.roots;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/** Roots of the equations that give a distribution's parameters. */
public final class Roots {
  private static final BrentSolver BRENT = new BrentSolver(2e-16, Double.MIN_NORMAL, 0);

  private Roots() {}

  /** The root, to the last digit, of a function that changes sign between the two ends. */
  public static double between(DoubleUnaryOperator function, double low, double high) {
    return BRENT.findRoot(function, low, high);
  }
}
