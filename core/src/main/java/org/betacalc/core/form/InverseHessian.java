package org.betacalc.core.form;

import static org.betacalc.core.form.Vectors.add;
import static org.betacalc.core.form.Vectors.dot;

import java.util.ArrayList;
import java.util.List;

/**
 * The limited-memory BFGS estimate of the inverse Hessian of the Lagrangian. It starts as the
 * identity, with which a step is that of Hasofer, Lind, Rackwitz and Fiessler.
 */
final class InverseHessian {
  private static final int MEMORY = 12;
  private static final double LEAST_CURVATURE = 0.02;

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Secant(double[] step, double[] change, double product) {}

  private final List<Secant> secants = new ArrayList<>();

  /** Learns that the Lagrangian's gradient changes by {@code change} along {@code step}. */
  void update(double[] step, double[] change) {
    double square = dot(step, step);
    double product = dot(step, change);
    if (!(product > LEAST_CURVATURE * square)) {
      // The estimate must stay positive definite; a small curvature hurries away from a saddle.
      change = Vectors.times(0.3, step);
      product = 0.3 * square;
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
