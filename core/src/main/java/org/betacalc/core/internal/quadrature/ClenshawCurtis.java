package org.betacalc.core.internal.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.betacalc.core.internal.algebra.Vectors;

/**
 * The integral of a vector function of one variable, on Clenshaw-Curtis panels that are halved
 * where the error is largest. A panel samples its own ends, so a kink or jump cannot hide between
 * two panels. An instance belongs to one thread.
 */
public final class ClenshawCurtis {

  private static final Chebyshev RULE = new Chebyshev(16);
  private static final double NARROWEST = 1e-12;

  private final Integrand integrand;
  private final List<Panel> panels = new ArrayList<>();

  /** The function to integrate. */
  @FunctionalInterface
  public interface Integrand {
    /** The components at each point, as {@code [point][component]}. */
    double[][] at(double[] points);
  }

  private ClenshawCurtis(Integrand integrand) {
    this.integrand = integrand;
  }

  /** Integrates from {@code low} to {@code high} on {@code count} equal panels. */
  public static ClenshawCurtis over(double low, double high, int count, Integrand integrand) {
    var quadrature = new ClenshawCurtis(integrand);
    double width = (high - low) / count;
    for (int i = 0; i < count; i++) {
      quadrature.panels.add(quadrature.new Panel(low + i * width, width));
    }
    return quadrature;
  }

  /**
   * Halves panels until each component's error is allowed, or there are {@code maxPanels}.
   *
   * @param allowed gives the errors allowed, from the integral so far
   */
  public ClenshawCurtis refine(UnaryOperator<double[]> allowed, int maxPanels) {
    while (panels.size() < maxPanels) {
      double[] limits = allowed.apply(integral());
      if (excess(error(), limits) <= 1) {
        break;
      }
      Panel worst = panels.get(0);
      double most = 0;
      for (Panel panel : panels) {
        double excess = panel.width > NARROWEST ? excess(panel.error, limits) : 0;
        if (excess > most) {
          most = excess;
          worst = panel;
        }
      }
      if (most * panels.size() <= 1) {
        break;
      }
      panels.set(panels.indexOf(worst), new Panel(worst.low, worst.width / 2));
      panels.add(new Panel(worst.low + worst.width / 2, worst.width / 2));
    }
    return this;
  }

  /** The integral of each component. */
  public double[] integral() {
    return sum(panels.stream().map(panel -> panel.integral).toList());
  }

  /** An estimate of each component's error. */
  public double[] error() {
    return sum(panels.stream().map(panel -> panel.error).toList());
  }

  /** The points of the rule as it now stands, in no particular order. */
  public double[] nodes() {
    return panels.stream().flatMapToDouble(panel -> Arrays.stream(panel.nodes())).toArray();
  }

  /** The weights of the {@link #nodes}, all positive. */
  public double[] weights() {
    return panels.stream()
        .flatMapToDouble(
            panel -> IntStream.range(0, RULE.size()).mapToDouble(j -> RULE.weight(j) * panel.width))
        .toArray();
  }

  private static double excess(double[] errors, double[] limits) {
    double most = 0;
    for (int c = 0; c < errors.length; c++) {
      if (errors[c] > most * limits[c]) {
        most = errors[c] / limits[c];
      }
    }
    return most;
  }

  private static double[] sum(List<double[]> vectors) {
    double[] sum = new double[vectors.get(0).length];
    vectors.forEach(vector -> Vectors.add(sum, 1, vector));
    return sum;
  }

  private final class Panel {
    final double low;
    final double width;
    final double[] integral;
    final double[] error;

    Panel(double low, double width) {
      this.low = low;
      this.width = width;
      double[][] values = integrand.at(nodes());
      integral = new double[values[0].length];
      error = new double[integral.length];
      double[] component = new double[RULE.size()];
      for (int c = 0; c < integral.length; c++) {
        for (int j = 0; j < component.length; j++) {
          component[j] = values[j][c];
        }
        integral[c] = width * RULE.mean(component);
        error[c] = width * RULE.interpolationError(component);
      }
    }

    double[] nodes() {
      return RULE.sample(DoubleUnaryOperator.identity(), low, low + width);
    }
  }
}
