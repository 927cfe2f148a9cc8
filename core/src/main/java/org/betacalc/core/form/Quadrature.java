package org.betacalc.core.form;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/** Integrates a positive function with narrow peaks, by halving panels where they need it. */
final class Quadrature {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(10);
  private static final int PANELS = 4;
  private static final int HALVINGS = 14;

  private Quadrature() {}

  /** The integral, to about ten digits however small it is. */
  static double of(DoubleUnaryOperator function, double from, double to) {
    double width = (to - from) / PANELS;
    double[] parts = new double[PANELS];
    double rough = 0;
    for (int k = 0; k < PANELS; k++) {
      parts[k] = panel(function, from + k * width, width);
      rough += parts[k];
    }
    double sum = 0;
    for (int k = 0; k < PANELS; k++) {
      sum += refine(function, from + k * width, width, parts[k], 1e-11 * rough, HALVINGS);
    }
    return sum;
  }

  private static double refine(
      DoubleUnaryOperator function,
      double from,
      double width,
      double whole,
      double tolerance,
      int halvings) {
    double half = width / 2;
    double left = panel(function, from, half);
    double right = panel(function, from + half, half);
    double allowed = Math.max(tolerance, 1e-11 * (left + right));
    if (halvings == 0 || !(Math.abs(left + right - whole) > allowed)) {
      return left + right;
    }
    return refine(function, from, half, left, allowed, halvings - 1)
        + refine(function, from + half, half, right, allowed, halvings - 1);
  }

  private static double panel(DoubleUnaryOperator function, double from, double width) {
    return width / 2 * RULE.integrate(t -> function.applyAsDouble(from + width * (t + 1) / 2));
  }
}
