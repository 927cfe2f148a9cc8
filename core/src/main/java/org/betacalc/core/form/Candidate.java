package org.betacalc.core.form;

import java.util.ArrayList;
import java.util.List;
import org.betacalc.core.model.JointDistribution;

/** A design point while the search is on. */
final class Candidate {
  /** What the limit state is like at the point. */
  enum Surface {
    SMOOTH,
    /** Smooth pieces meet in a kink or a jump. */
    EDGE,
    /** Ripples, steps or unknown edges: the point was found without derivatives. */
    ROUGH,
    /** Likewise, but that search ran out of steps, so the point is only an upper bound. */
    UNSETTLED
  }

  final double[] u;
  final double distance;

  /** The unit vector from the origin's side to the far side. */
  final double[] direction;

  final Surface surface;
  final List<double[]> path;

  Candidate(double[] u, double[] direction, Surface surface, List<double[]> path) {
    this.u = u;
    this.distance = Vectors.norm(u);
    this.direction = direction;
    this.surface = surface;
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
    Surface surface = binding > 1 ? Surface.EDGE : Surface.SMOOTH;
    return new Candidate(descent.point(), Vectors.unit(outward), surface, path);
  }

  /** Whether a point is so near that it stands for the same way to fail. */
  boolean covers(double[] point) {
    double spread = surface == Surface.SMOOTH || surface == Surface.EDGE ? 0.01 : 0.2;
    return Vectors.distance(u, point) < spread * Math.max(distance, 0.1);
  }

  /** Whether a point lies beyond the tangent plane, or nearly so. */
  boolean hides(double[] point) {
    return Vectors.dot(direction, point) > 0.99 * distance;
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
        surface == Surface.SMOOTH,
        steps);
  }

  private static SearchStep step(LimitState state, double[] u) {
    return new SearchStep(u, state.joint.toPhysical(u), state.margin(u));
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
