package org.betacalc.core.distribution;

import org.apache.commons.numbers.gamma.LogGamma;
import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.betacalc.core.internal.distribution.Require;
import org.betacalc.core.internal.special.Hazard;

/** The gamma distribution: f ∝ xᵃ⁻¹ exp(−x/θ) for x &gt; 0. */
public final class Gamma extends Tabulated {
  /** From here on the incomplete gamma function is slow, and the expansion is exact to 1e-13. */
  private static final double LARGE_SHAPE = 2e5;

  private final double shape;
  private final double scale;

  private Gamma(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  /** The one with this mean &gt; 0 and sd. */
  public static Gamma withMoments(double mean, double sd) {
    double cov = Require.cov("gamma", mean, sd);
    return of(1 / (cov * cov), sd * cov);
  }

  /** By its shape a &gt; 0 and its scale θ &gt; 0. */
  public static Gamma of(double shape, double scale) {
    return new Gamma(Require.positive("the shape", shape), Require.positive("the scale", scale));
  }

  @Override
  public String name() {
    return "gamma";
  }

  @Override
  public double mean() {
    return shape * scale;
  }

  @Override
  public double sd() {
    return Math.sqrt(shape) * scale;
  }

  @Override
  public double lower() {
    return 0;
  }

  @Override
  public double upper() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double density(double x) {
    if (shape >= LARGE_SHAPE) {
      double z = toNormal(x);
      return Double.isInfinite(z) ? 0 : StandardNormal.density(z) / slope(z);
    }
    return x < 0 || x / scale > 1e300 ? 0 : RegularizedGamma.P.derivative(shape, x / scale) / scale;
  }

  @Override
  public double cdf(double x) {
    return shape >= LARGE_SHAPE
        ? StandardNormal.cdf(toNormal(x))
        : RegularizedGamma.P.value(shape, reduced(x));
  }

  @Override
  public double survival(double x) {
    return shape >= LARGE_SHAPE
        ? StandardNormal.cdf(-toNormal(x))
        : RegularizedGamma.Q.value(shape, reduced(x));
  }

  @Override
  public double fromNormal(double z) {
    if (shape >= LARGE_SHAPE && Math.abs(z) < 100) {
      return scale * (shape + excess(z));
    }
    // Wilson and Hilferty's cube, or near 0 the first term of the series of F.
    double root = 1 - 1 / (9 * shape) + z / (3 * Math.sqrt(shape));
    double guess =
        root > 0.4
            ? shape * root * root * root
            : Math.exp((LogGamma.value(shape + 1) - Hazard.at(-z)) / shape);
    return guess < 1e-17 ? scale * guess : Inversion.solve(this, z, scale * guess);
  }

  @Override
  public double toNormal(double x) {
    if (shape < LARGE_SHAPE) {
      return super.toNormal(x);
    }
    double target = x / scale - shape;
    double z = target / Math.sqrt(shape);
    if (Math.abs(z) > 60) {
      return z * Double.POSITIVE_INFINITY;
    }
    for (int step = 0; step < 5; step++) {
      z += (target - excess(z)) / excessSlope(z);
    }
    return z;
  }

  @Override
  public double slope(double z) {
    return shape >= LARGE_SHAPE ? scale * excessSlope(z) : super.slope(z);
  }

  private double reduced(double x) {
    return Math.max(0, Math.min(1e300, x / scale));
  }

  /** x/θ − a by the Cornish-Fisher expansion in 1/√a. */
  private double excess(double z) {
    double root = Math.sqrt(shape);
    double s = z * z;
    double sum = (((12 * s - 243) * s - 923) * s + 1472) / 204120;
    sum = z * ((9 * s + 256) * s - 433) / 38880 + sum / root;
    sum = -((3 * s + 7) * s - 16) / 810 + sum / root;
    sum = z * (s - 7) / 36 + sum / root;
    return z * root + (s - 1) / 3 + sum / root;
  }

  private double excessSlope(double z) {
    double root = Math.sqrt(shape);
    double s = z * z;
    double sum = z * ((72 * s - 972) * s - 1846) / 204120;
    sum = ((45 * s + 768) * s - 433) / 38880 + sum / root;
    sum = -z * (12 * s + 14) / 810 + sum / root;
    sum = (3 * s - 7) / 36 + sum / root;
    return root + 2 * z / 3 + sum / root;
  }
}
