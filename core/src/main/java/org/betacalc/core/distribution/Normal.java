package org.betacalc.core.distribution;

import org.betacalc.core.internal.distribution.Require;

/** The normal distribution: x = μ + σz. */
public final class Normal implements Distribution {
  private final double mean;
  private final double sd;

  private Normal(double mean, double sd) {
    this.mean = mean;
    this.sd = sd;
  }

  /** The one with this mean and sd. */
  public static Normal withMoments(double mean, double sd) {
    Require.moments(mean, sd);
    return new Normal(mean, sd);
  }

  /** By its parameters, which are its moments; σ &gt; 0. */
  public static Normal of(double mu, double sigma) {
    return withMoments(mu, sigma);
  }

  @Override
  public String name() {
    return "normal";
  }

  @Override
  public double mean() {
    return mean;
  }

  @Override
  public double sd() {
    return sd;
  }

  @Override
  public double lower() {
    return Double.NEGATIVE_INFINITY;
  }

  @Override
  public double upper() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double density(double x) {
    return StandardNormal.density(toNormal(x)) / sd;
  }

  @Override
  public double cdf(double x) {
    return StandardNormal.cdf(toNormal(x));
  }

  @Override
  public double survival(double x) {
    return StandardNormal.cdf(-toNormal(x));
  }

  @Override
  public double fromNormal(double z) {
    return mean + sd * z;
  }

  @Override
  public void fromNormal(double[] z, double[] x, int count) {
    double offset = mean;
    double factor = sd;
    for (int i = 0; i < count; i++) {
      x[i] = offset + factor * z[i];
    }
  }

  @Override
  public double toNormal(double x) {
    return (x - mean) / sd;
  }

  @Override
  public double slope(double z) {
    return sd;
  }
}
