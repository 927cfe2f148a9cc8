package org.betacalc.core.internal.distribution;

import java.util.function.DoubleUnaryOperator;
import org.betacalc.core.internal.quadrature.Chebyshev;

/**
 * x(z) as polynomials of degree 7 on short pieces of z. A piece is kept only if its error is that
 * of a change in z of less than 1e-11; the other pieces, and the far tails, take the exact path.
 */
public final class QuantileTable {
  private static final int TERMS = 8;
  private static final double REACH = 6;
  private static final double PIECES_PER_UNIT = 8;
  private static final int PIECES = (int) (2 * REACH * PIECES_PER_UNIT);
  private static final double TOLERANCE = 1e-11;
  private static final double ROUNDER = 0x1.8p52;

  /** Two degrees more than are kept: their coefficients measure the error. */
  private static final Chebyshev NODES = new Chebyshev(TERMS + 1);

  private static final double[][] POWERS = shiftedChebyshevPolynomials();

  private final double lower;
  private final double upper;
  private final DoubleUnaryOperator exact;
  private final double[] coefficients = new double[PIECES * TERMS];

  /** Tabulates the {@code exact} x(z) of a distribution that lies between these bounds. */
  public QuantileTable(DoubleUnaryOperator exact, double lower, double upper) {
    this.lower = lower;
    this.upper = upper;
    this.exact = exact;
    for (int piece = 0; piece < PIECES; piece++) {
      double low = piece / PIECES_PER_UNIT - REACH;
      fit(piece * TERMS, NODES.sample(exact, low, low + 1 / PIECES_PER_UNIT));
    }
  }

  public void map(double[] z, double[] x, int count) {
    double[] c = coefficients;
    for (int i = 0; i < count; i++) {
      double position = (z[i] + REACH) * PIECES_PER_UNIT;
      double value = Double.NaN;
      if (position > 0 && position < PIECES) {
        // This leaves a whole number in the low bits, which is quicker than a cast.
        double rounded = (position - 0.5) + ROUNDER;
        double t = position - (rounded - ROUNDER);
        double square = t * t;
        int at = ((int) Double.doubleToRawLongBits(rounded)) * TERMS;
        double high = c[at + 4] + t * c[at + 5] + square * (c[at + 6] + t * c[at + 7]);
        value = c[at] + (t * c[at + 1] + square * (c[at + 2] + t * c[at + 3] + square * high));
      }
      x[i] = Double.isNaN(value) ? exact.applyAsDouble(z[i]) : value;
    }
  }

  private void fit(int at, double[] values) {
    double first = values[0];
    double last = values[values.length - 1];
    if (first == last) {
      // On a step of F the value is exact, which a polynomial's rounding would spoil.
      coefficients[at] = first;
      return;
    }
    double[] series = NODES.coefficients(values);
    double allowed = TOLERANCE * (last - first) * PIECES_PER_UNIT + 4 * Math.ulp(first);
    // Rounding must not carry a value past a bound that the piece all but touches.
    boolean inside = first - lower > 4 * allowed && upper - last > 4 * allowed;
    if (!(inside && Math.abs(series[TERMS]) + Math.abs(series[TERMS + 1]) <= allowed)) {
      coefficients[at] = Double.NaN;
      return;
    }
    for (int k = TERMS - 1; k >= 0; k--) {
      for (int power = 0; power <= k; power++) {
        coefficients[at + power] += series[k] * POWERS[k][power];
      }
    }
  }

  /** The coefficients of Tₖ(2t − 1) in powers of t. */
  private static double[][] shiftedChebyshevPolynomials() {
    double[][] powers = new double[TERMS][TERMS];
    powers[0][0] = 1;
    powers[1][0] = -1;
    powers[1][1] = 2;
    for (int k = 2; k < TERMS; k++) {
      for (int p = 0; p <= k; p++) {
        powers[k][p] =
            (p > 0 ? 4 * powers[k - 1][p - 1] : 0) - 2 * powers[k - 1][p] - powers[k - 2][p];
      }
    }
    return powers;
  }
}
