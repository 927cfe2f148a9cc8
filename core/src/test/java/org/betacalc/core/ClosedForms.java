package org.betacalc.core;

import java.util.Arrays;
import java.util.Collections;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.distribution.Normal;

/** Small models whose moments and distributions are known in closed form. */
public final class ClosedForms {
  private ClosedForms() {}

  public static Nataf copies(int n, Distribution variable) {
    return Nataf.independent(Collections.nCopies(n, variable));
  }

  public static Nataf normals(int n) {
    return copies(n, Normal.of(0, 1));
  }

  public static double[][] equalCorrelation(int n, double rho) {
    double[][] matrix = new double[n][n];
    for (int i = 0; i < n; i++) {
      Arrays.fill(matrix[i], rho);
      matrix[i][i] = 1;
    }
    return matrix;
  }

  public static double sum(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += value;
    }
    return sum;
  }

  public static double product(double[] x) {
    double product = 1;
    for (double value : x) {
      product *= value;
    }
    return product;
  }
}
