package org.betacalc.core.dependence;

import java.util.Arrays;
import org.betacalc.core.internal.algebra.CorrelationFactor;

/**
 * The normal distribution that matches a {@link PartialJoint} to first order at one point: x = M′ +
 * D′L′y (Der Kiureghian and Liu 1985, eqs. 38-48). Every array is a new one.
 */
public final class EquivalentNormal {
  private final double[] physical;
  private final double[] means;
  private final double[] sds;
  private final CorrelationFactor factor;

  EquivalentNormal(double[] physical, double[] means, double[] sds, CorrelationFactor factor) {
    this.physical = physical;
    this.means = means;
    this.sds = sds;
    this.factor = factor;
  }

  /** The point x at which the match is made. */
  public double[] physical() {
    return physical.clone();
  }

  /** That point in standard space: y = L′⁻¹D′⁻¹(x − M′). */
  public double[] standard() {
    double[] z = new double[means.length];
    Arrays.setAll(z, i -> (physical[i] - means[i]) / sds[i]);
    return factor.solve(z);
  }

  /** M′. */
  public double[] means() {
    return means.clone();
  }

  /** The diagonal of D′. */
  public double[] sds() {
    return sds.clone();
  }

  /** R₀′ = L′L′ᵀ. */
  public double[][] correlation() {
    return factor.matrix();
  }

  /** M′ + D′L′y, which may lie outside the support. */
  public double[] toPhysical(double[] y) {
    double[] x = factor.times(y);
    Arrays.setAll(x, i -> means[i] + sds[i] * x[i]);
    return x;
  }

  /** Turns a gradient by x into the gradient by y, L′ᵀD′∇g. */
  public double[] pullBack(double[] gradient) {
    double[] scaled = new double[sds.length];
    Arrays.setAll(scaled, i -> sds[i] * gradient[i]);
    return factor.transposeTimes(scaled);
  }
}
