package org.betacalc.core.truss;

import java.util.Arrays;

/**
 * A symmetric matrix, stored row by row from its first entry, and factorised in place as L D Lᵀ.
 */
final class Skyline {
  private final int[] first;

  /** Entry (row, column) is at {@code origin[row] + column}. */
  private final int[] origin;

  private final double[] entries;
  private final double[] inversePivot;

  Skyline(int[] firstColumn) {
    first = firstColumn;
    origin = new int[first.length];
    int size = 0;
    for (int row = 0; row < first.length; row++) {
      origin[row] = size - first[row];
      size = Math.addExact(size, row - first[row] + 1);
    }
    entries = new double[size];
    inversePivot = new double[first.length];
  }

  void clear() {
    Arrays.fill(entries, 0);
  }

  /** Adds to an entry on or below the diagonal. */
  void add(int row, int column, double value) {
    entries[origin[row] + column] += value;
  }

  /** Returns the first row whose pivot is not above {@code least} times its scale, or else −1. */
  int factorise(double[] scale, double least) {
    for (int row = 0; row < first.length; row++) {
      int here = origin[row];
      for (int column = first[row] + 1; column < row; column++) {
        int there = origin[column];
        double sum = 0;
        for (int k = Math.max(first[row], first[column]); k < column; k++) {
          sum += entries[here + k] * entries[there + k];
        }
        entries[here + column] -= sum;
      }
      double pivot = entries[here + row];
      for (int column = first[row]; column < row; column++) {
        double multiplier = entries[here + column] * inversePivot[column];
        pivot -= multiplier * entries[here + column];
        entries[here + column] = multiplier;
      }
      if (!(pivot > least * scale[row])) {
        return row;
      }
      inversePivot[row] = 1 / pivot;
    }
    return -1;
  }

  /** Replaces a right-hand side with the solution. */
  void solve(double[] x) {
    for (int row = 0; row < first.length; row++) {
      int here = origin[row];
      double sum = 0;
      for (int column = first[row]; column < row; column++) {
        sum += entries[here + column] * x[column];
      }
      x[row] -= sum;
    }
    for (int row = 0; row < first.length; row++) {
      x[row] *= inversePivot[row];
    }
    for (int row = first.length - 1; row > 0; row--) {
      int here = origin[row];
      double known = x[row];
      for (int column = first[row]; column < row; column++) {
        x[column] -= entries[here + column] * known;
      }
    }
  }
}
