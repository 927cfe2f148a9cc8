package org.betacalc.core.internal.quadrature;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;

/**
 * Integrates a function that is nowhere negative, on Gauss-Legendre panels that are halved where
 * they need it. No node lies on the end of a panel, so the function may have a pole there; {@link
 * ClenshawCurtis} is for a function that may jump.
 */
public final class GaussLegendre {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);
  private static final int FIRST_PANELS = 4;
  private static final int HALVINGS = 14;
  private static final double TOLERANCE = 1e-11;

  /** Says when a panel needs no more halving. */
  @FunctionalInterface
  public interface Criterion {
    /**
     * Whether the panel stays as it is. The panels that stay come in order, from near to far.
     *
     * @param whole the integral by one rule
     * @param halves the integral by a rule on each half
     * @param depth how many halvings made the panel
     */
    boolean accepts(double near, double far, double whole, double halves, int depth);
  }

  private GaussLegendre() {}

  /** The integral, to about ten digits however small it is. */
  public static double integral(DoubleUnaryOperator function, double from, double to) {
    double width = (to - from) / FIRST_PANELS;
    double[] parts = new double[FIRST_PANELS];
    Arrays.setAll(parts, k -> panel(function, from + k * width, from + (k + 1) * width));
    // The first panels may miss a narrow peak, so the scale grows with what is found.
    double[] scale = {Arrays.stream(parts).sum()};
    Criterion settled =
        (near, far, whole, halves, depth) -> {
          scale[0] = Math.max(scale[0], halves);
          return depth == HALVINGS || !(Math.abs(halves - whole) > TOLERANCE * scale[0]);
        };
    double sum = 0;
    for (int k = 0; k < FIRST_PANELS; k++) {
      sum += refine(function, from + k * width, from + (k + 1) * width, parts[k], settled);
    }
    return sum;
  }

  /** The integral by one rule. */
  public static double panel(DoubleUnaryOperator function, double from, double to) {
    double half = (to - from) / 2;
    double sum = 0;
    for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
      sum += RULE.getWeight(i) * function.applyAsDouble(from + half * (1 + RULE.getPoint(i)));
    }
    return sum * half;
  }

  /**
   * Halves a panel, whose ends may be in either order and whose integral by one rule is {@code
   * whole}. Returns the integral over the panels that stay.
   */
  public static double refine(
      DoubleUnaryOperator function, double near, double far, double whole, Criterion criterion) {
    return refine(function, near, far, whole, criterion, 0);
  }

  private static double refine(
      DoubleUnaryOperator function,
      double near,
      double far,
      double whole,
      Criterion criterion,
      int depth) {
    double middle = near / 2 + far / 2;
    double inner = Math.abs(panel(function, near, middle));
    double outer = Math.abs(panel(function, middle, far));
    return criterion.accepts(near, far, whole, inner + outer, depth)
        ? inner + outer
        : refine(function, near, middle, inner, criterion, depth + 1)
            + refine(function, middle, far, outer, criterion, depth + 1);
  }
}
