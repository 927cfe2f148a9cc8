package org.betacalc.core.internal.optimizer;

import java.util.ArrayList;
import java.util.List;
import org.betacalc.core.internal.algebra.Vectors;

/** A point with its conditions linearised and scaled to distances. */
public final class Iterate {
  public final double[] u;
  public final double[][] gradients;

  /** |∇cⱼ|, or infinity for a condition that has no slope and so drops out. */
  final double[] slopes;

  public final double[][] normals;

  /** cⱼ/|∇cⱼ|, the distance by which each condition is violated. */
  final double[] offsets;

  /** False if a condition has no value, or is violated and has no slope to follow. */
  public final boolean isUsable;

  Iterate(double[] u, Region.Local local) {
    this.u = u;
    double[] values = local.values();
    gradients = local.gradients();
    slopes = new double[values.length];
    normals = new double[values.length][];
    offsets = new double[values.length];
    boolean usable = true;
    for (int j = 0; j < values.length; j++) {
      slopes[j] = Vectors.norm(gradients[j]);
      if (slopes[j] == 0 || !Double.isFinite(slopes[j] + values[j] / slopes[j] + 1 / slopes[j])) {
        usable &= values[j] <= 0;
        slopes[j] = Double.POSITIVE_INFINITY;
        normals[j] = new double[u.length];
      } else {
        normals[j] = Vectors.times(1 / slopes[j], gradients[j]);
        offsets[j] = values[j] / slopes[j];
      }
    }
    isUsable = usable;
  }

  /**
   * The weighted distance by which other {@code values} violate the conditions, at these slopes.
   */
  double violation(double[] values, double[] penalties) {
    double sum = 0;
    for (int j = 0; j < slopes.length; j++) {
      sum += penalties[j] * Math.max(0, values[j] / slopes[j]);
    }
    return sum;
  }

  double violation(double[] penalties) {
    double sum = 0;
    for (int j = 0; j < offsets.length; j++) {
      sum += penalties[j] * Math.max(0, offsets[j]);
    }
    return sum;
  }

  /** The gradient of the Lagrangian at a point {@code at}, with the scales of this one. */
  double[] lagrangianGradient(double[] at, double[][] gradientsThere, double[] multipliers) {
    double[] gradient = at.clone();
    for (int j = 0; j < multipliers.length; j++) {
      if (multipliers[j] > 0) {
        Vectors.add(gradient, multipliers[j] / slopes[j], gradientsThere[j]);
      }
    }
    return gradient;
  }

  /** The conditions on whose boundary the point lies. */
  public List<Integer> touching() {
    List<Integer> touching = new ArrayList<>();
    for (int j = 0; j < slopes.length; j++) {
      if (Double.isFinite(slopes[j]) && offsets[j] > -1e-5) {
        touching.add(j);
      }
    }
    return touching;
  }
}
