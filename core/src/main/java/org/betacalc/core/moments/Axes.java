package org.betacalc.core.moments;

import java.util.Arrays;
import java.util.Optional;
import org.betacalc.core.internal.quadrature.SobolPoints;
import org.betacalc.core.model.JointDistribution;

/**
 * The variables of any joint distribution, seen along the axes of standard normal space. Whether
 * one is independent is found by trial. A dependence that the trials miss does no harm: the
 * variable's points, carried into standard normal space, still stand for a standard normal.
 */
final class Axes {
  private static final int TRIALS = 8;

  private final JointDistribution joint;
  private final double[] medians;
  private final boolean[] dependent;

  Axes(JointDistribution joint) {
    this.joint = joint;
    int n = joint.dimension();
    medians = joint.toPhysical(new double[n]);
    dependent = new boolean[n];
    double[][] u = new SobolPoints(n, 1, 1.5).next(TRIALS)[0].columns();
    double[][] before = new double[n][TRIALS];
    double[][] after = new double[n][TRIALS];
    joint.toPhysical(u, before, TRIALS);
    for (int i = 0; i < n; i++) {
      double[] kept = u[i];
      u[i] = Arrays.stream(kept).map(z -> -z).toArray();
      joint.toPhysical(u, after, TRIALS);
      u[i] = kept;
      for (int j = i + 1; j < n; j++) {
        if (!Arrays.equals(before[j], after[j])) {
          dependent[i] = true;
          dependent[j] = true;
        }
      }
    }
  }

  boolean isIndependent(int i) {
    return !dependent[i];
  }

  /** Whether variable i is linear along its axis, which a constant is too. */
  boolean isNormal(int i) {
    double slope = (at(i, 1) - at(i, -1)) / 2;
    double noise = 1e-12 * slope + 16 * Math.ulp(medians[i]);
    return Arrays.stream(new double[] {-7, -2.5, 0.4, 2.5, 7})
        .allMatch(z -> Math.abs(at(i, z) - medians[i] - z * slope) <= noise);
  }

  /** Variable i at z on its axis. */
  double at(int i, double z) {
    double[] u = new double[medians.length];
    u[i] = z;
    return joint.toPhysical(u)[i];
  }

  FineDistribution distribution(int i, int k) {
    return new FineDistribution(z -> at(i, z), k);
  }

  /** Concentrations of variable i as points of its axis; empty if it cannot take those values. */
  Optional<Concentrations> standardized(int i, Concentrations own) {
    double[] locations = own.locations();
    double scale = at(i, 2) - at(i, -2);
    for (int j = 0; j < locations.length; j++) {
      double[] x = medians.clone();
      x[i] = locations[j];
      locations[j] = joint.toStandard(x)[i];
      if (!Double.isFinite(locations[j])
          || !(Math.abs(at(i, locations[j]) - x[i]) <= 1e-8 * (scale + Math.abs(x[i])))) {
        return Optional.empty();
      }
    }
    return Optional.of(new Concentrations(locations, own.probabilities()));
  }
}
