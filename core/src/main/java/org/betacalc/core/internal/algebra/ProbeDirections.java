package org.betacalc.core.internal.algebra;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Unit vectors that look all round, the same on every run and every Java. */
public final class ProbeDirections {

  /**
   * Enough to find failure that takes several variables at once, and cheap beside one local search.
   */
  private static final int OBLIQUE = 48;

  private ProbeDirections() {}

  /** Both ways along every axis, then oblique directions. */
  public static List<double[]> around(int dimension) {
    List<double[]> directions = axes(dimension);
    if (dimension > 1) {
      double[] ones = new double[dimension];
      Arrays.fill(ones, 1);
      directions.add(Vectors.unit(ones));
      directions.add(Vectors.times(-1, Vectors.unit(ones)));
      directions.addAll(oblique(dimension, OBLIQUE));
    }
    return directions;
  }

  public static List<double[]> axes(int dimension) {
    List<double[]> axes = new ArrayList<>();
    for (int i = 0; i < dimension; i++) {
      axes.add(Vectors.axis(dimension, i));
      axes.add(Vectors.times(-1, Vectors.axis(dimension, i)));
    }
    return axes;
  }

  /** Opposite pairs that share no symmetry with any problem. */
  public static List<double[]> oblique(int dimension, int count) {
    var random = new Random(dimension);
    List<double[]> directions = new ArrayList<>();
    while (directions.size() < count) {
      double[] direction = new double[dimension];
      Arrays.setAll(direction, i -> random.nextGaussian());
      directions.add(Vectors.unit(direction));
      directions.add(Vectors.times(-1, Vectors.unit(direction)));
    }
    return directions;
  }
}
