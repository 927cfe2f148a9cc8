package org.betacalc.core.form;

/** Arithmetic on plain arrays, which the inner loops of the search use for their speed. */
final class Vectors {
  private Vectors() {}

  static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /** The length, also where its square overflows or underflows. */
  static double norm(double[] a) {
    double square = dot(a, a);
    if (square > 1e-280 && square < 1e280) {
      return Math.sqrt(square);
    }
    double length = 0;
    for (double entry : a) {
      length = Math.hypot(length, entry);
    }
    return length;
  }

  static double distance(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return Math.sqrt(sum);
  }

  static double[] times(double factor, double[] a) {
    double[] product = new double[a.length];
    add(product, factor, a);
    return product;
  }

  static double[] unit(double[] a) {
    return times(1 / norm(a), a);
  }

  /** a + factor · b, as a new array. */
  static double[] plus(double[] a, double factor, double[] b) {
    double[] sum = a.clone();
    add(sum, factor, b);
    return sum;
  }

  /** Adds factor · b to {@code sum}. */
  static void add(double[] sum, double factor, double[] b) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * b[i];
    }
  }

  static double[] axis(int dimension, int index) {
    double[] axis = new double[dimension];
    axis[index] = 1;
    return axis;
  }

  /** Removes from {@code a} its parts along the orthonormal {@code basis}. */
  static void orthogonalize(double[] a, Iterable<double[]> basis) {
    for (double[] direction : basis) {
      add(a, -dot(a, direction), direction);
    }
  }
}
