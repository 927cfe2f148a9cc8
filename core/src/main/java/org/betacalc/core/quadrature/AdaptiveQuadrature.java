package org.betacalc.core.quadrature;

import java.util.function.UnaryOperator;
import org.betacalc.core.internal.quadrature.ClenshawCurtis;

/**
 * The integral of a vector function of one variable, on panels that are halved where the error is
 * largest.
 *
 * @deprecated It was public only for other packages of BetaCalc. It keeps working, but gains
 *     nothing.
 */
@Deprecated
public final class AdaptiveQuadrature {
  private final ClenshawCurtis panels;

  /** The function to integrate. */
  @FunctionalInterface
  public interface Integrand {
    /** The components at each point, as {@code [point][component]}. */
    double[][] at(double[] points);
  }

  private AdaptiveQuadrature(ClenshawCurtis panels) {
    this.panels = panels;
  }

  /** Integrates from {@code low} to {@code high} on {@code count} equal panels. */
  public static AdaptiveQuadrature over(double low, double high, int count, Integrand integrand) {
    return new AdaptiveQuadrature(ClenshawCurtis.over(low, high, count, integrand::at));
  }

  /**
   * Halves panels until the errors are those {@code allowed} for the integral so far, or there are
   * {@code maxPanels}.
   */
  public AdaptiveQuadrature refine(UnaryOperator<double[]> allowed, int maxPanels) {
    panels.refine(allowed, maxPanels);
    return this;
  }

  public double[] integral() {
    return panels.integral();
  }

  public double[] error() {
    return panels.error();
  }

  public double[] nodes() {
    return panels.nodes();
  }

  public double[] weights() {
    return panels.weights();
  }
}
