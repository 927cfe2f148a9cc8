package org.betacalc.core.internal.optimizer;

import static org.betacalc.core.internal.algebra.Vectors.dot;

import org.betacalc.core.internal.algebra.Vectors;

/**
 * The step d that minimises u·d + ½ dᵀH⁻¹d under the linear conditions bⱼ + aⱼ·d ≤ 0, with unit
 * normals aⱼ. There are few conditions, so it solves the dual problem, by the active set method of
 * Lawson and Hanson. A floor under the pivots turns contradictory conditions into a compromise.
 */
final class QuadraticStep {
  private static final double LEAST_PIVOT = 1e-12;

  final double[] step;

  /** The Lagrange multipliers, positive for the conditions that bind. */
  final double[] multipliers;

  /** By how much the step misses the conditions; above rounding only if they contradict. */
  final double shortfall;

  QuadraticStep(double[] u, double[][] normals, double[] offsets, InverseHessian inverse) {
    int count = offsets.length;
    step = Vectors.times(-1, inverse.times(u));
    double[][] moves = new double[count][];
    double[][] gram = new double[count][count];
    double[] violations = new double[count];
    for (int j = 0; j < count; j++) {
      moves[j] = inverse.times(normals[j]);
      violations[j] = offsets[j] + dot(normals[j], step);
      for (int k = 0; k <= j; k++) {
        gram[j][k] = dot(normals[k], moves[j]);
        gram[k][j] = gram[j][k];
      }
    }
    multipliers = solveNonNegative(gram, violations);
    for (int j = 0; j < count; j++) {
      Vectors.add(step, -multipliers[j], moves[j]);
    }
    double worst = 0;
    for (int j = 0; j < count; j++) {
      worst = Math.max(worst, offsets[j] + dot(normals[j], step));
    }
    shortfall = worst;
  }

  /** Minimises ½ λᵀGλ − λ·v over λ ≥ 0. */
  private static double[] solveNonNegative(double[][] gram, double[] violations) {
    int count = violations.length;
    double[] lambda = new double[count];
    int[] active = new int[count];
    int size = 0;
    for (int round = 0; round < 3 * count; round++) {
      int entering = -1;
      double worst = 1e-12;
      for (int j = 0; j < count; j++) {
        double violation = violations[j] - dot(gram[j], lambda);
        if (lambda[j] == 0 && gram[j][j] > 0 && violation > worst) {
          worst = violation;
          entering = j;
        }
      }
      if (entering < 0) {
        break;
      }
      active[size++] = entering;
      for (int before = -1; before != size; ) {
        before = size;
        size = advance(lambda, active, size, solveActive(gram, violations, active, size));
      }
    }
    return lambda;
  }

  /** Moves λ towards {@code target} until one entry is 0, and returns how many stay active. */
  private static int advance(double[] lambda, int[] active, int size, double[] target) {
    double fraction = 1;
    int leaving = -1;
    for (int k = 0; k < size; k++) {
      double now = lambda[active[k]];
      if (target[k] < 0 && now / (now - target[k]) < fraction) {
        fraction = now / (now - target[k]);
        leaving = k;
      }
    }
    int kept = 0;
    for (int k = 0; k < size; k++) {
      int j = active[k];
      lambda[j] = k == leaving ? 0 : Math.max(0, lambda[j] + fraction * (target[k] - lambda[j]));
      if (lambda[j] > 0) {
        active[kept++] = j;
      }
    }
    return kept;
  }

  /** Cholesky's method, which here must go on where the matrix is singular to rounding. */
  private static double[] solveActive(double[][] gram, double[] right, int[] active, int size) {
    double[][] lower = new double[size][size];
    double[] solution = new double[size];
    for (int i = 0; i < size; i++) {
      double[] row = gram[active[i]];
      for (int j = 0; j < i; j++) {
        lower[i][j] = (row[active[j]] - dot(lower[i], lower[j])) / lower[j][j];
      }
      double diagonal = row[active[i]];
      lower[i][i] = Math.sqrt(Math.max(diagonal - dot(lower[i], lower[i]), LEAST_PIVOT * diagonal));
      solution[i] = (right[active[i]] - dot(lower[i], solution)) / lower[i][i];
    }
    for (int i = size - 1; i >= 0; i--) {
      for (int j = i + 1; j < size; j++) {
        solution[i] -= lower[j][i] * solution[j];
      }
      solution[i] /= lower[i][i];
    }
    return solution;
  }
}
