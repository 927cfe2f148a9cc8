package org.betacalc.core.form;

import java.util.ArrayList;
import java.util.List;
import org.betacalc.core.model.JointDistribution;

/** A design point while the search is on. */
final class Candidate {
  final double[] u;
  final double distance;

  /** The unit vector from the origin's side to the far side. */
  final double[] direction;

  final boolean smooth;
  final List<double[]> path;

  Candidate(double[] u, double[] direction, boolean smooth, List<double[]> path) {
    this.u = u;
    this.distance = Vectors.norm(u);
    this.direction = direction;
    this.smooth = smooth;
    this.path = path;
  }

  /** Where a descent has come to rest. */
  static Candidate at(Descent descent, List<double[]> path) {
    Iterate last = descent.last();
    double[] outward = new double[last.u.length];
    int binding = 0;
    for (int j = 0; j < last.normals.length; j++) {
      Vectors.add(outward, -descent.multipliers()[j], last.normals[j]);
      binding += descent.multipliers()[j] > 1e-6 ? 1 : 0;
    }
    if (Vectors.norm(outward) == 0) {
      last.touching().forEach(j -> Vectors.add(outward, -1, last.normals[j]));
    }
    return new Candidate(descent.point(), Vectors.unit(outward), binding <= 1, path);
  }

  DesignPoint toDesignPoint(LimitState state) {
    double[] alpha = Vectors.times(state.sign, direction);
    List<SearchStep> steps = new ArrayList<>();
    for (double[] iterate : path) {
      if (Vectors.distance(iterate, u) > 1e-6) {
        steps.add(step(state, iterate));
      }
    }
    steps.add(step(state, u));
    JointDistribution.Tangent tangent = state.joint.tangentAt(u);
    return new DesignPoint(
        state.sign * distance + 0.0,
        tangent.physical().clone(),
        alpha,
        importance(tangent, alpha),
        smooth,
        steps);
  }

  private static SearchStep step(LimitState state, double[] u) {
    return new SearchStep(u, state.joint.toPhysical(u), state.sign * state.value(u) + 0.0);
  }

  /** γ ∝ D′B⁻ᵀα (eq. 12), by back substitution, since a kink has no gradient to take it from. */
  private static double[] importance(JointDistribution.Tangent tangent, double[] alpha) {
    double[] rest = alpha.clone();
    double[] gamma = tangent.equivalentSds();
    for (int i = alpha.length - 1; i >= 0; i--) {
      double weight = 0;
      if (Math.abs(rest[i]) > 1e-14) {
        double[] row = tangent.pullBack(Vectors.axis(alpha.length, i));
        weight = row[i] == 0 ? 0 : rest[i] / row[i];
        Vectors.add(rest, -weight, row);
      }
      gamma[i] *= weight;
    }
    double length = Vectors.norm(gamma);
    return length > 0 && Double.isFinite(length) ? Vectors.unit(gamma) : alpha;
  }
}
