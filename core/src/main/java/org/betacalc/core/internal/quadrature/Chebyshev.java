package org.betacalc.core.internal.quadrature;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.betacalc.core.internal.algebra.Vectors;

/** Interpolation and quadrature at the extrema of a Chebyshev polynomial, in rising order. */
public final class Chebyshev {
  private final int degree;
  private final double[][] transform;
  private final double[] nodes;
  private final double[] weights;

  public Chebyshev(int degree) {
    this.degree = degree;
    transform = new double[degree + 1][degree + 1];
    nodes = new double[degree + 1];
    weights = new double[degree + 1];
    for (int j = 0; j <= degree; j++) {
      nodes[j] = Math.sin(Math.PI * (2 * j - degree) / (2 * degree));
      for (int k = 0; k <= degree; k++) {
        double halved = (j % degree == 0 ? 0.5 : 1) * (k % degree == 0 ? 0.5 : 1);
        double angle = Math.PI * (k * (degree - j) % (2 * degree)) / degree;
        transform[k][j] = halved * 2 / degree * Math.cos(angle);
        weights[j] += k % 2 == 0 ? transform[k][j] / (1 - k * k) : 0;
      }
    }
  }

  int size() {
    return degree + 1;
  }

  /** Node j of the interval; the first and the last are its ends exactly. */
  double node(int j, double low, double high) {
    return 2 * j < degree
        ? low + (high - low) * (1 + nodes[j]) / 2
        : high - (high - low) * (1 - nodes[j]) / 2;
  }

  /** The Clenshaw-Curtis weight of node j on an interval of length 1. */
  double weight(int j) {
    return weights[j];
  }

  public double[] sample(DoubleUnaryOperator function, double low, double high) {
    double[] values = new double[size()];
    Arrays.setAll(values, j -> function.applyAsDouble(node(j, low, high)));
    return values;
  }

  /** The coefficients of T₀, T₁, … of the polynomial through the values at the nodes. */
  public double[] coefficients(double[] values) {
    double[] coefficients = new double[size()];
    double centre = values[degree / 2];
    for (int k = 0; k <= degree; k++) {
      for (int j = 0; j <= degree; j++) {
        coefficients[k] += transform[k][j] * (values[j] - centre);
      }
    }
    coefficients[0] += centre;
    return coefficients;
  }

  /** The size of the last coefficients, which estimates the error of interpolation. */
  public static double error(double[] coefficients) {
    int last = coefficients.length - 1;
    return Math.abs(coefficients[last])
        + Math.abs(coefficients[last - 1])
        + Math.abs(coefficients[last - 2]);
  }

  /** The series at t in [−1, 1], by Clenshaw's recurrence. */
  public static double value(double[] coefficients, double t) {
    double next = 0;
    double after = 0;
    for (int k = coefficients.length - 1; k > 0; k--) {
      double current = coefficients[k] + 2 * t * next - after;
      after = next;
      next = current;
    }
    return coefficients[0] + t * next - after;
  }

  /** The mean over the interval of the polynomial through the values at the nodes. */
  double mean(double[] values) {
    return Vectors.dot(weights, values);
  }

  /** The {@link #error} of that polynomial, without the cost of its other coefficients. */
  double interpolationError(double[] values) {
    return Math.abs(Vectors.dot(transform[degree], values))
        + Math.abs(Vectors.dot(transform[degree - 1], values))
        + Math.abs(Vectors.dot(transform[degree - 2], values));
  }
}
