package org.betacalc.core.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Unit vectors that look all round, the same on every run and every Java. */
final class Directions {
  private static final int OBLIQUE = 48;

  private Directions() {}

  /** Both ways along every axis, then oblique directions. */
  static List<double[]> around(int dimension) {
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

  static List<double[]> axes(int dimension) {
    List<double[]> axes = new ArrayList<>();
    for (int i = 0; i < dimension; i++) {
      axes.add(Vectors.axis(dimension, i));
      axes.add(Vectors.times(-1, Vectors.axis(dimension, i)));
    }
    return axes;
  }

  /** Opposite pairs that share no symmetry with any problem. */
  static List<double[]> oblique(int dimension, int count) {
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
