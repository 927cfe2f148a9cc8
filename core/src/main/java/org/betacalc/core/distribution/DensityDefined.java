package org.betacalc.core.distribution;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.internal.distribution.DensityPanels;
import org.betacalc.core.internal.distribution.DensityPanels.Panel;
import org.betacalc.core.internal.distribution.PanelSeries;
import org.betacalc.core.internal.distribution.Require;
import org.betacalc.core.internal.quadrature.GaussLegendre;
import org.jspecify.annotations.Nullable;

/**
 * A distribution given by a formula for its density, which need not be normalised. Where the
 * formula has no value the density is 0. A peak far narrower than its distance from the start can
 * be missed.
 */
public final class DensityDefined extends Numerical {
  private final DoubleUnaryOperator shape;
  private final double lower;
  private final double upper;
  private final double[] edges;

  /** The integral below and above each edge, each summed from its own end. */
  private final double[] below;

  private final double[] above;

  /** Made on first use; none for a distribution that serves a single sample. */
  private final @Nullable Map<Integer, PanelSeries> series;

  private DensityDefined(
      DoubleUnaryOperator formula, double lower, double upper, double start, boolean thorough) {
    Require.ordered(lower, upper);
    shape = x -> nonNegative(x, formula.applyAsDouble(x));
    this.lower = lower;
    this.upper = upper;
    List<Panel> panels = DensityPanels.of(shape, lower, upper, start, thorough);
    series = thorough ? new ConcurrentHashMap<>() : null;
    int count = panels.size();
    edges = new double[count + 1];
    below = new double[count + 1];
    above = new double[count + 1];
    edges[0] = panels.get(0).from();
    for (int i = 0; i < count; i++) {
      edges[i + 1] = panels.get(i).to();
      below[i + 1] = below[i] + panels.get(i).mass();
      above[count - 1 - i] = above[count - i] + panels.get(count - 1 - i).mass();
    }
    Require.positive("the integral of the density", above[0]);
  }

  /**
   * Integrates the density with care.
   *
   * @param start a likely value of the variable
   */
  public static DensityDefined of(
      DoubleUnaryOperator density, double lower, double upper, double start) {
    return new DensityDefined(density, lower, upper, start, true);
  }

  /** Some twenty times quicker, for a density of one piece that is made anew for each sample. */
  public static DensityDefined ofOnePiece(
      DoubleUnaryOperator density, double lower, double upper, double start) {
    return new DensityDefined(density, lower, upper, start, false);
  }

  @Override
  public String name() {
    return "given by its density";
  }

  @Override
  public double lower() {
    return lower;
  }

  @Override
  public double upper() {
    return upper;
  }

  @Override
  public double density(double x) {
    return x < edges[0] || x > edges[edges.length - 1]
        ? 0
        : shapeOn(panelOf(edges, x)).applyAsDouble(x) / above[0];
  }

  @Override
  public double cdf(double x) {
    int i = panelOf(edges, x);
    return x <= edges[0]
        ? 0
        : x >= edges[i + 1]
            ? 1
            : Math.min(1, (below[i] + GaussLegendre.panel(shapeOn(i), edges[i], x)) / above[0]);
  }

  @Override
  public double survival(double x) {
    int i = panelOf(edges, x);
    return x <= edges[0]
        ? 1
        : x >= edges[i + 1]
            ? 0
            : Math.min(
                1, (above[i + 1] + GaussLegendre.panel(shapeOn(i), x, edges[i + 1])) / above[0]);
  }

  @Override
  public double fromNormal(double z) {
    double tail = StandardNormal.cdf(-Math.abs(z)) * above[0];
    int i = z <= 0 ? panelOf(below, tail) : edges.length - 2;
    while (z > 0 && i > 0 && above[i] < tail) {
      i--;
    }
    return Inversion.solve(this, z, edges[i] / 2 + edges[i + 1] / 2, edges[i], edges[i + 1]);
  }

  /** From inside the range that the panels cover. */
  @Override
  public double momentLimit() {
    return Math.min(
        Double.isFinite(lower) ? Double.POSITIVE_INFINITY : tailPower(-1, 1),
        Double.isFinite(upper) ? Double.POSITIVE_INFINITY : tailPower(1, 1));
  }

  @Override
  Moments findMoments() {
    double limit = momentLimit();
    double median = fromNormal(0);
    double mean = median + expectation(x -> x - median);
    return new Moments(
        limit > 1 ? mean : Double.NaN,
        limit > 2
            ? Math.sqrt(expectation(x -> (x - mean) * (x - mean)))
            : Double.POSITIVE_INFINITY);
  }

  private DoubleUnaryOperator shapeOn(int panel) {
    return series == null
        ? shape
        : series.computeIfAbsent(panel, i -> new PanelSeries(shape, edges[i], edges[i + 1]));
  }

  private double expectation(DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 1; i < edges.length; i++) {
      sum +=
          GaussLegendre.panel(
              x -> function.applyAsDouble(x) * shape.applyAsDouble(x), edges[i - 1], edges[i]);
    }
    return sum / above[0];
  }

  private static int panelOf(double[] rising, double value) {
    int found = Arrays.binarySearch(rising, value);
    return Math.max(0, Math.min(found >= 0 ? found : -found - 2, rising.length - 2));
  }

  private static double nonNegative(double x, double density) {
    if (density < 0) {
      throw new InvalidInputException(
          "the density is negative at "
              + Require.text(x)
              + "; correct it, or give bounds between which it holds");
    }
    return Double.isFinite(density) ? density : 0;
  }
}
