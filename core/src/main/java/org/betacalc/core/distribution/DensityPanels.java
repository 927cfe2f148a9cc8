package org.betacalc.core.distribution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.betacalc.core.Deadline;
import org.betacalc.core.InvalidInputException;

/** Cuts the support of a density into panels on each of which one Gauss rule integrates it. */
final class DensityPanels {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(12);
  private static final double NEGLIGIBLE = 1e-30;
  private static final int DEEPEST = 200;
  private static final int MOST_PANELS = 20_000;

  /** A stretch of the support and the density's integral over it. */
  record Panel(double from, double to, double mass) {}

  private final DoubleUnaryOperator density;
  private final boolean thorough;
  private double total;
  private int count;

  private DensityPanels(DoubleUnaryOperator density, boolean thorough) {
    this.density = density;
    this.thorough = thorough;
  }

  /** In rising order; {@code thorough} looks further and finer for a second peak. */
  static List<Panel> of(
      DoubleUnaryOperator density, double lower, double upper, double start, boolean thorough) {
    double anchor =
        Probes.first(x -> density.applyAsDouble(x) > 0, lower, upper, start)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the density is 0 at every trial value; type a likely value into the trial cell"));
    var panels = new DensityPanels(density, thorough);
    double width = panels.widthAt(anchor, lower, upper);
    List<Panel> all = panels.outwards(anchor, -width, lower);
    Collections.reverse(all);
    all.addAll(panels.outwards(anchor, width, upper));
    return all;
  }

  static double integral(DoubleUnaryOperator density, double from, double to) {
    double half = (to - from) / 2;
    double sum = 0;
    for (int i = 0; i < RULE.getNumberOfPoints(); i++) {
      sum += RULE.getWeight(i) * density.applyAsDouble(from + half * (1 + RULE.getPoint(i)));
    }
    return sum * half;
  }

  /** A distance over which the density does not fall to a tenth on both sides. */
  private double widthAt(double x, double lower, double upper) {
    double least = density.applyAsDouble(x) / 10;
    double width = Math.min(x == 0 ? 1 : Math.abs(x), upper - lower);
    while (density.applyAsDouble(Math.max(lower, x - width)) < least
        && density.applyAsDouble(Math.min(upper, x + width)) < least
        && x + width / 2 > x) {
      width /= 2;
    }
    return width;
  }

  private List<Panel> outwards(double anchor, double firstStep, double bound) {
    List<Panel> panels = new ArrayList<>();
    double growth = thorough ? 1.05 : 2;
    double step = thorough ? firstStep / 16 : firstStep;
    double edge = anchor;
    for (int quiet = 0; edge != bound && quiet < (thorough ? 300 : 2); step *= growth) {
      double next = step > 0 ? Math.min(edge + step, bound) : Math.max(edge + step, bound);
      double mass = integral(density, Math.min(edge, next), Math.max(edge, next));
      if (!Double.isFinite(total + mass) || Math.abs(next) > 1e150) {
        throw new InvalidInputException(
            "the density has no finite integral; correct it or give it bounds");
      }
      total += mass;
      refine(edge, next, mass, 0, panels);
      quiet = mass > NEGLIGIBLE * total ? 0 : quiet + 1;
      growth = Math.abs(step) > 1e6 * Math.abs(firstStep) ? 2 : growth;
      quiet += quiet > 0 && growth == 2 && thorough ? 30 : 0;
      edge = next;
    }
    return panels;
  }

  private void refine(double near, double far, double mass, int depth, List<Panel> panels) {
    Deadline.current().check("integrating the density");
    double middle = near / 2 + far / 2;
    double inner = Math.abs(integral(density, near, middle));
    double outer = Math.abs(integral(density, middle, far));
    boolean settled = Math.abs(inner + outer - mass) <= 1e-13 * mass + 1e-18 * total;
    if (settled || depth == DEEPEST || count > MOST_PANELS || middle == near || middle == far) {
      if (!settled && mass > 1e-7 * total) {
        throw new InvalidInputException(
            "the density cannot be integrated near "
                + Require.text(middle)
                + "; give its CDF instead");
      }
      panels.add(new Panel(Math.min(near, far), Math.max(near, far), mass));
      count++;
    } else {
      refine(near, middle, inner, depth + 1, panels);
      refine(middle, far, outer, depth + 1, panels);
    }
  }
}
