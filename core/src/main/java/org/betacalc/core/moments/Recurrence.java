package org.betacalc.core.moments;

import static org.betacalc.core.internal.algebra.Vectors.dot;

import java.util.Arrays;

/**
 * The recurrence bⱼ₊₁pⱼ₊₁ = (t − aⱼ)pⱼ − bⱼpⱼ₋₁ of a distribution's orthonormal polynomials. The
 * eigenvalues of its tridiagonal matrix are the Gauss points (Golub and Welsch 1969).
 */
final class Recurrence {
  private final double[] a;
  private final double[] b;

  private Recurrence(int order) {
    a = new double[order];
    b = new double[order];
  }

  static Recurrence hermite(int order) {
    var recurrence = new Recurrence(order);
    Arrays.setAll(recurrence.b, Math::sqrt);
    return recurrence;
  }

  /** By Lanczos's method, for a discrete distribution with many more points than the order. */
  static Recurrence of(double[] points, double[] probabilities, int order) {
    var recurrence = new Recurrence(order);
    double[][] basis = new double[order][];
    double[] next = Arrays.stream(probabilities).map(Math::sqrt).toArray();
    for (int j = 0; j < order; j++) {
      double length = Math.sqrt(dot(next, next));
      double[] unit = Arrays.stream(next).map(entry -> entry / length).toArray();
      basis[j] = unit;
      Arrays.setAll(next, i -> points[i] * unit[i]);
      recurrence.a[j] = dot(next, unit);
      recurrence.b[j] = j == 0 ? 0 : length;
      // Twice, because one pass leaves the rounding errors of a long tail in the basis.
      for (int pass = 0; pass < 2 * (j + 1); pass++) {
        double[] earlier = basis[j - pass % (j + 1)];
        double share = dot(next, earlier);
        Arrays.setAll(next, i -> next[i] - share * earlier[i]);
      }
    }
    return recurrence;
  }

  /**
   * The k Gauss points, rising. Bisection finds the small ones to full precision even beside the
   * huge ones of a lognormal, which a general eigensolver does not.
   */
  double[] points(int k) {
    double bound = 1;
    for (int j = 0; j < k; j++) {
      bound = Math.max(bound, Math.abs(a[j]) + b[j] + (j + 1 < k ? b[j + 1] : 0));
    }
    double[] points = new double[k];
    for (int index = 0; index < k; index++) {
      double low = -2 * bound;
      double high = 2 * bound;
      while (high - low > Math.max(1e-17, Math.ulp(Math.max(-low, high)))) {
        double middle = (low + high) / 2;
        if (pointsBelow(middle, k) > index) {
          high = middle;
        } else {
          low = middle;
        }
      }
      points[index] = Math.abs(low) < 1e-15 ? 0 : (low + high) / 2;
    }
    return points;
  }

  /** The weights of all the Gauss points of one order: 1/Σpⱼ². */
  double[] weights(double[] points) {
    double[] weights = new double[points.length];
    for (int index = 0; index < points.length; index++) {
      double previous = 0;
      double current = 1;
      double squares = 1;
      for (int j = 0; j + 1 < points.length; j++) {
        double next = ((points[index] - a[j]) * current - b[j] * previous) / b[j + 1];
        previous = current;
        current = next;
        squares += next * next;
      }
      weights[index] = 1 / squares;
    }
    return weights;
  }

  /** Sturm's count. */
  private int pointsBelow(double t, int k) {
    int count = 0;
    double pivot = 1;
    for (int j = 0; j < k; j++) {
      pivot = a[j] - t - b[j] * b[j] / pivot;
      if (pivot < 0) {
        count++;
      }
    }
    return count;
  }
}
