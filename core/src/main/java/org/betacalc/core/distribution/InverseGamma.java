package org.betacalc.core.distribution;

import org.betacalc.core.internal.distribution.Require;

/** The inverse gamma distribution: θ/X is a gamma variable of shape a and scale 1. */
public final class InverseGamma extends Tabulated {
  private final Gamma reciprocal;
  private final double shape;
  private final double scale;

  private InverseGamma(Gamma reciprocal, double shape, double scale) {
    this.reciprocal = reciprocal;
    this.shape = shape;
    this.scale = scale;
  }

  /** The one with this mean &gt; 0 and sd. */
  public static InverseGamma withMoments(double mean, double sd) {
    double cov = Require.cov("invgamma", mean, sd);
    double shape = 2 + 1 / (cov * cov);
    return of(shape, mean * (shape - 1));
  }

  /** By its shape a &gt; 0 and its scale θ &gt; 0. */
  public static InverseGamma of(double shape, double scale) {
    return new InverseGamma(Gamma.of(shape, 1), shape, Require.positive("the scale", scale));
  }

  @Override
  public String name() {
    return "invgamma";
  }

  @Override
  public double mean() {
    return shape > 1 ? scale / (shape - 1) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double sd() {
    return shape > 2 ? mean() / Math.sqrt(shape - 2) : Double.POSITIVE_INFINITY;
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
    double reduced = scale / x;
    return x <= 0 || reduced == 0 || Double.isInfinite(reduced)
        ? 0
        : reciprocal.density(reduced) * reduced / x;
  }

  @Override
  public double cdf(double x) {
    return reciprocal.survival(scale / Math.max(0, x));
  }

  @Override
  public double survival(double x) {
    return reciprocal.cdf(scale / Math.max(0, x));
  }

  @Override
  public double fromNormal(double z) {
    return scale / reciprocal.fromNormal(-z);
  }

  @Override
  public double momentLimit() {
    return shape;
  }
}
