package org.betacalc.core.internal.distribution;

import java.util.function.DoubleUnaryOperator;
import org.betacalc.core.internal.quadrature.Chebyshev;

/**
 * A density on one panel as a Chebyshev series. It stands in for the formula, which may be slow,
 * wherever its error is negligible against the value.
 */
public final class PanelSeries implements DoubleUnaryOperator {
  private static final Chebyshev NODES = new Chebyshev(20);
  private static final double TOLERANCE = 1e-12;

  /** The nodes keep off the ends, where a formula that falls to 0 may be a hair below it. */
  private static final double INSET = 1e-9;

  private final DoubleUnaryOperator formula;
  private final double from;
  private final double to;
  private final double[] coefficients;
  private final double error;

  public PanelSeries(DoubleUnaryOperator formula, double low, double high) {
    this.formula = formula;
    from = low + INSET * (high - low);
    to = high - INSET * (high - low);
    coefficients = NODES.coefficients(NODES.sample(formula, from, to));
    error = Chebyshev.error(coefficients) + Math.ulp(coefficients[0]);
  }

  @Override
  public double applyAsDouble(double x) {
    double value = Chebyshev.value(coefficients, ((x - from) - (to - x)) / (to - from));
    return error < TOLERANCE * value ? value : formula.applyAsDouble(x);
  }
}
