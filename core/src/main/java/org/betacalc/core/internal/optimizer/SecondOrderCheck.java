package org.betacalc.core.internal.optimizer;

import static org.betacalc.core.internal.algebra.Vectors.dot;
import static org.betacalc.core.internal.algebra.Vectors.norm;
import static org.betacalc.core.internal.algebra.Vectors.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.betacalc.core.internal.algebra.ProbeDirections;
import org.betacalc.core.internal.algebra.Vectors;

/**
 * Tells a minimum of the distance from a saddle: along the surface, the Hessian of the Lagrangian
 * must have no negative eigenvalue. Lanczos's method finds the lowest from a few gradients, however
 * many variables there are.
 */
public final class SecondOrderCheck {

  /** Exact up to 25 variables; above that the extreme eigenvalue is the first to converge. */
  private static final int LANCZOS_STEPS = 24;

  /**
   * Short enough for a local curvature, and long enough for a gradient that is itself a difference.
   */
  private static final double STEP = 1e-4;

  /**
   * A hundred times longer: a smooth surface has the same curvature over both, and a ripple has
   * not.
   */
  private static final double WIDE_STEP = 0.01;

  /** An eigenvalue above minus this is zero within the error of the differences. */
  private static final double FLAT = 1e-3;

  private final SqpSolver run;
  private final double[] gradient;
  private final List<double[]> basis = new ArrayList<>();
  private final int normals;
  private final double[] diagonal = new double[LANCZOS_STEPS];
  private final double[] beside = new double[LANCZOS_STEPS];
  private boolean rippled;

  public SecondOrderCheck(SqpSolver run) {
    this.run = run;
    Iterate point = run.last();
    gradient = point.lagrangianGradient(point.u, point.gradients, run.multipliers());
    for (int j : point.touching()) {
      extend(point.normals[j].clone(), 1e-6);
    }
    normals = basis.size();
    double[] next = ProbeDirections.oblique(point.u.length, 1).get(0);
    for (int k = 0; k < LANCZOS_STEPS; k++) {
      beside[k] = extend(next, k == 0 ? 1e-9 : FLAT);
      if (beside[k] == 0) {
        break;
      }
      double[] direction = basis.get(normals + k);
      next = hessianTimes(direction, STEP);
      diagonal[k] = dot(next, direction);
      if (k == 0) {
        rippled = Vectors.distance(next, hessianTimes(direction, WIDE_STEP)) > 1 + norm(next) / 2;
      }
    }
  }

  /** Whether the curvature changes at once beside the point, as on noise. */
  public boolean isRippled() {
    return rippled;
  }

  /** A direction along the surface in which the distance falls both ways, if there is one. */
  public Optional<double[]> downhill() {
    int size = basis.size() - normals;
    double pivot = 1;
    for (int k = 0; k < size && pivot > 0; k++) {
      pivot = diagonal[k] + FLAT - (k == 0 ? 0 : beside[k] * beside[k] / pivot);
    }
    if (pivot > 0) {
      return Optional.empty();
    }
    var eigen =
        new EigenDecomposition(Arrays.copyOf(diagonal, size), Arrays.copyOfRange(beside, 1, size));
    double[] lowest = eigen.getEigenvector(size - 1).toArray();
    double[] direction = new double[gradient.length];
    for (int k = 0; k < size; k++) {
      Vectors.add(direction, lowest[k], basis.get(normals + k));
    }
    return Optional.of(direction);
  }

  /** Adds what is new in a vector to the basis, and returns its length; 0 if it is too short. */
  private double extend(double[] vector, double shortest) {
    Vectors.orthogonalize(vector, basis);
    Vectors.orthogonalize(vector, basis);
    double length = norm(vector);
    if (!(length > shortest)) {
      return 0;
    }
    basis.add(Vectors.unit(vector));
    return length;
  }

  private double[] hessianTimes(double[] direction, double step) {
    Iterate point = run.last();
    double[] moved = plus(point.u, step, direction);
    double[][] gradients = run.region.at(moved).gradients();
    double[] there = point.lagrangianGradient(moved, gradients, run.multipliers());
    double[] product = Vectors.times(1 / step, plus(there, -1, gradient));
    return Double.isFinite(norm(product)) ? product : direction.clone();
  }
}
