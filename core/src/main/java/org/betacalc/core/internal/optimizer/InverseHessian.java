package org.betacalc.core.internal.optimizer;

import static org.betacalc.core.internal.algebra.Vectors.add;
import static org.betacalc.core.internal.algebra.Vectors.dot;

import java.util.ArrayList;
import java.util.List;
import org.betacalc.core.internal.algebra.Vectors;

/**
 * The limited-memory BFGS estimate of the inverse Hessian of the Lagrangian. It starts as the
 * identity, with which a step is that of Hasofer, Lind, Rackwitz and Fiessler.
 */
final class InverseHessian {

  /** The secants kept: about as many as a run has iterations, at a cost linear in the dimension. */
  private static final int MEMORY = 12;

  /** A flatter secant would make a step over fifty times that of HL-RF. */
  private static final double LEAST_CURVATURE = 0.02;

  /**
   * Stands in for such a curvature: positive, and so small that steps lead away from a saddle
   * quickly.
   */
  private static final double SADDLE_CURVATURE = 0.3;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Secant(double[] step, double[] change, double product) {}

  private final List<Secant> secants = new ArrayList<>();

  /** Learns that the Lagrangian's gradient changes by {@code change} along {@code step}. */
  void update(double[] step, double[] change) {
    double square = dot(step, step);
    double product = dot(step, change);
    if (!(product > LEAST_CURVATURE * square)) {
      // The estimate must stay positive definite.
      change = Vectors.times(SADDLE_CURVATURE, step);
      product = SADDLE_CURVATURE * square;
    }
    if (product > 1e-24 && Double.isFinite(product)) {
      if (secants.size() == MEMORY) {
        secants.remove(0);
      }
      secants.add(new Secant(step, change, product));
    }
  }

  /** Goes back to the identity, and tells whether that changed anything. */
  boolean forget() {
    boolean learnt = !secants.isEmpty();
    secants.clear();
    return learnt;
  }

  double[] times(double[] vector) {
    double[] result = vector.clone();
    double[] weights = new double[secants.size()];
    for (int k = weights.length - 1; k >= 0; k--) {
      Secant secant = secants.get(k);
      weights[k] = dot(secant.step, result) / secant.product;
      add(result, -weights[k], secant.change);
    }
    for (int k = 0; k < weights.length; k++) {
      Secant secant = secants.get(k);
      add(result, weights[k] - dot(secant.change, result) / secant.product, secant.step);
    }
    return result;
  }
}
