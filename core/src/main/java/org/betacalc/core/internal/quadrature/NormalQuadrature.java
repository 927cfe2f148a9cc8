package org.betacalc.core.internal.quadrature;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.betacalc.core.Deadline;
import org.betacalc.core.internal.special.Gaussian;

/**
 * A quadrature rule for expectations over a standard normal Z, fitted to one function of it. Its
 * panels are halved around kinks and jumps, and reach as far out as the function's square matters.
 *
 * <p>It has the panels of {@link ClenshawCurtis}, but judges each on its own: the rule serves other
 * integrands afterwards, so it must follow the function in tails that add nothing to the first
 * integral.
 */
public final class NormalQuadrature {
  private static final Chebyshev PANEL = new Chebyshev(24);
  private static final double REACH = 37;
  private static final double NEGLIGIBLE = 1e-6;
  private static final int MAX_NODES = 60_000;

  private final DoubleUnaryOperator function;
  private final List<double[]> points = new ArrayList<>();
  private final double centre;
  private final double spread;
  private double meanBeyondReach;
  private double varianceBeyondReach;

  private NormalQuadrature(DoubleUnaryOperator function) {
    this.function = function;
    centre = function.applyAsDouble(0);
    double widest = 0;
    for (double z : new double[] {-3, -1, 1, 3}) {
      widest = Math.max(widest, Math.abs((function.applyAsDouble(z) - centre) / z));
    }
    spread = widest > 0 ? widest : 1;
  }

  /** The rule for {@code function}, with panels of 25 nodes that are at most {@code width} wide. */
  public static NormalQuadrature fittedTo(DoubleUnaryOperator function, double width) {
    NormalQuadrature rule = new NormalQuadrature(function);
    rule.cover(-width);
    rule.cover(width);
    return rule;
  }

  /** The rule for {@code function}, with panels that suit its mean and variance. */
  public static NormalQuadrature fittedTo(DoubleUnaryOperator function) {
    return fittedTo(function, 2);
  }

  public int size() {
    return points.size();
  }

  /** The z of a node. */
  public double node(int index) {
    return points.get(index)[0];
  }

  /** The weight of a node, φ(z) included. */
  public double weight(int index) {
    return points.get(index)[1];
  }

  /** The function at a node. */
  public double value(int index) {
    return points.get(index)[2];
  }

  /** E[g(z, f(z))] for the function f of this rule. */
  public double expectation(DoubleBinaryOperator g) {
    double sum = 0;
    for (double[] point : points) {
      sum += point[1] * g.applyAsDouble(point[0], point[2]);
    }
    return sum;
  }

  /** The function's mean; NaN if its tail is too heavy for doubles to reach the end of it. */
  public double mean() {
    return meanBeyondReach > NEGLIGIBLE
        ? Double.NaN
        : centre + expectation((z, value) -> value - centre);
  }

  /** The function's sd; infinite if its tail is too heavy for doubles to reach the end of it. */
  public double sd() {
    double mean = mean();
    double variance = expectation((z, value) -> Math.pow((value - mean) / spread, 2));
    return varianceBeyondReach <= NEGLIGIBLE * variance
        ? spread * Math.sqrt(variance)
        : varianceBeyondReach < 1e-20 && variance == 0 ? 0 : Double.POSITIVE_INFINITY;
  }

  /** Adds panels outwards, in shorter steps as the function nears the end of its own range. */
  private void cover(double width) {
    double edge = 0;
    double step = width;
    double size = 1;
    while (size * size * Gaussian.density(edge) > 1e-22 && Math.abs(step) > Math.abs(width) / 16) {
      double next =
          Math.abs(edge + step) <= REACH ? size(function.applyAsDouble(edge + step)) : Double.NaN;
      if (next < 1e150) {
        add(Math.min(edge, edge + step), Math.max(edge, edge + step));
        edge += step;
        size = next;
      } else {
        step /= 2;
      }
    }
    meanBeyondReach += size * Gaussian.density(edge);
    varianceBeyondReach += size * size * Gaussian.density(edge);
  }

  private void add(double low, double high) {
    Deadline.current().check("working out a distribution");
    double[] values = PANEL.sample(function, low, high);
    double size = Math.max(size(values[0]), size(values[values.length - 1]));
    double noise = 16 * Math.ulp(Math.abs(centre) + size * spread);
    double error = (Chebyshev.error(PANEL.coefficients(values)) - noise) / spread;
    double mass = (high - low) * Gaussian.density(Math.min(Math.abs(low), Math.abs(high)));
    if (error * size * mass > 1e-12 * Math.max(1, size * size * mass)
        && high - low > 1e-12
        && points.size() < MAX_NODES) {
      add(low, (low + high) / 2);
      add((low + high) / 2, high);
      return;
    }
    for (int j = 0; j < values.length; j++) {
      double z = PANEL.node(j, low, high);
      points.add(new double[] {z, (high - low) * PANEL.weight(j) * Gaussian.density(z), values[j]});
    }
  }

  private double size(double value) {
    return 1 + Math.abs(value - centre) / spread;
  }
}
