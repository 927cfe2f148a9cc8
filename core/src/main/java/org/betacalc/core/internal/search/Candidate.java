package org.betacalc.core.internal.search;

import java.util.List;
import org.betacalc.core.internal.algebra.Vectors;
import org.betacalc.core.internal.optimizer.Iterate;
import org.betacalc.core.internal.optimizer.SqpSolver;

/** A design point while the search is on. */
public final class Candidate {

  /**
   * Smooth points within this share of β are one: far above the error of a search, and too near to
   * add probability.
   */
  private static final double SAME_POINT = 0.01;

  /** A rough surface has a local minimum in each ripple, so there a wider patch counts as one. */
  private static final double SAME_ROUGH_POINT = 0.2;

  /** A point this far towards the tangent plane is explained by it, allowing for some curvature. */
  private static final double HIDDEN = 0.99;

  /** A Lagrange multiplier above rounding: its condition holds the point. */
  private static final double BINDING = 1e-6;

  /** What the limit state is like at the point. */
  public enum Surface {
    SMOOTH,
    /** Smooth pieces meet in a kink or a jump. */
    EDGE,
    /** Ripples, steps or unknown edges: the point was found without derivatives. */
    ROUGH,
    /** Likewise, but that search ran out of steps, so the point is only an upper bound. */
    UNSETTLED
  }

  public final double[] u;
  public final double distance;

  /** The unit vector from the origin's side to the far side. */
  public final double[] direction;

  public final Surface surface;
  public final List<double[]> path;

  Candidate(double[] u, double[] direction, Surface surface, List<double[]> path) {
    this.u = u;
    this.distance = Vectors.norm(u);
    this.direction = direction;
    this.surface = surface;
    this.path = path;
  }

  /** Where an SQP run has come to rest. */
  static Candidate at(SqpSolver run, List<double[]> path) {
    Iterate last = run.last();
    double[] outward = new double[last.u.length];
    int binding = 0;
    for (int j = 0; j < last.normals.length; j++) {
      Vectors.add(outward, -run.multipliers()[j], last.normals[j]);
      binding += run.multipliers()[j] > BINDING ? 1 : 0;
    }
    if (Vectors.norm(outward) == 0) {
      last.touching().forEach(j -> Vectors.add(outward, -1, last.normals[j]));
    }
    Surface surface = binding > 1 ? Surface.EDGE : Surface.SMOOTH;
    return new Candidate(run.point(), Vectors.unit(outward), surface, path);
  }

  /** Whether a point is so near that it stands for the same way to fail. */
  boolean covers(double[] point) {
    double spread =
        surface == Surface.SMOOTH || surface == Surface.EDGE ? SAME_POINT : SAME_ROUGH_POINT;
    return Vectors.distance(u, point) < spread * Math.max(distance, 0.1);
  }

  /** Whether a point lies beyond the tangent plane, or nearly so. */
  boolean hides(double[] point) {
    return Vectors.dot(direction, point) > HIDDEN * distance;
  }
}
