package org.betacalc.core.internal.distribution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.betacalc.core.Deadline;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.internal.Phrase;
import org.betacalc.core.internal.quadrature.GaussLegendre;

/** Cuts the support of a density into panels on each of which one Gauss rule integrates it. */
public final class DensityPanels {

  private static final double NEGLIGIBLE = 1e-30;
  private static final int DEEPEST = 200;
  private static final int MOST_PANELS = 20_000;

  /** A stretch of the support and the density's integral over it. */
  public record Panel(double from, double to, double mass) {}

  private final DoubleUnaryOperator density;
  private final boolean thorough;
  private double total;
  private int count;

  private DensityPanels(DoubleUnaryOperator density, boolean thorough) {
    this.density = density;
    this.thorough = thorough;
  }

  /** In rising order; {@code thorough} looks further and finer for a second peak. */
  public static List<Panel> of(
      DoubleUnaryOperator density, double lower, double upper, double start, boolean thorough) {
    double anchor =
        TrialValues.first(x -> density.applyAsDouble(x) > 0, lower, upper, start)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the density is 0 at every trial value; " + Phrase.START_LIKELY));
    var panels = new DensityPanels(density, thorough);
    double width = panels.widthAt(anchor, lower, upper);
    List<Panel> all = panels.outwards(anchor, -width, lower);
    Collections.reverse(all);
    all.addAll(panels.outwards(anchor, width, upper));
    return all;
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
      double mass = GaussLegendre.panel(density, Math.min(edge, next), Math.max(edge, next));
      if (!Double.isFinite(total + mass) || Math.abs(next) > 1e150) {
        throw new InvalidInputException(
            "the density has no finite integral; correct it or give it bounds");
      }
      total += mass;
      GaussLegendre.refine(density, edge, next, mass, keepingIn(panels));
      quiet = mass > NEGLIGIBLE * total ? 0 : quiet + 1;
      growth = Math.abs(step) > 1e6 * Math.abs(firstStep) ? 2 : growth;
      quiet += quiet > 0 && growth == 2 && thorough ? 30 : 0;
      edge = next;
    }
    return panels;
  }

  private GaussLegendre.Criterion keepingIn(List<Panel> panels) {
    return (near, far, mass, halves, depth) -> {
      Deadline.current().check("integrating the density");
      double middle = near / 2 + far / 2;
      boolean settled = Math.abs(halves - mass) <= 1e-13 * mass + 1e-18 * total;
      if (!settled && depth < DEEPEST && count <= MOST_PANELS && middle != near && middle != far) {
        return false;
      } else if (!settled && mass > 1e-7 * total) {
        throw new InvalidInputException(
            "the density cannot be integrated near "
                + Require.text(middle)
                + "; give its CDF instead");
      }
      panels.add(new Panel(Math.min(near, far), Math.max(near, far), mass));
      count++;
      return true;
    };
  }
}
