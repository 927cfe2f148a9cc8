package org.betacalc.core.distribution;

import org.betacalc.core.internal.distribution.Require;

/** The distribution of offset + factor × X. A negative factor mirrors it. */
final class Affine implements Distribution {
  private final String name;
  private final Distribution base;
  private final double offset;
  private final double factor;

  Affine(String name, Distribution base, double offset, double factor) {
    this.name = name;
    this.base = base;
    this.offset = offset;
    this.factor = factor;
  }

  static Distribution shifted(Distribution base, double shift) {
    return Require.finite("the shift", shift) == 0 ? base : new Affine(base.name(), base, shift, 1);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public double mean() {
    return offset + factor * base.mean();
  }

  @Override
  public double sd() {
    return Math.abs(factor) * base.sd();
  }

  @Override
  public double lower() {
    return offset + factor * (factor > 0 ? base.lower() : base.upper());
  }

  @Override
  public double upper() {
    return offset + factor * (factor > 0 ? base.upper() : base.lower());
  }

  @Override
  public double density(double x) {
    return base.density(reduced(x)) / Math.abs(factor);
  }

  @Override
  public double cdf(double x) {
    return factor > 0 ? base.cdf(reduced(x)) : base.survival(reduced(x));
  }

  @Override
  public double survival(double x) {
    return factor > 0 ? base.survival(reduced(x)) : base.cdf(reduced(x));
  }

  @Override
  public double fromNormal(double z) {
    return offset + factor * base.fromNormal(Math.signum(factor) * z);
  }

  @Override
  public void fromNormal(double[] z, double[] x, int count) {
    double sign = Math.signum(factor);
    for (int i = 0; i < count; i++) {
      x[i] = sign * z[i];
    }
    base.fromNormal(x, x, count);
    for (int i = 0; i < count; i++) {
      x[i] = offset + factor * x[i];
    }
  }

  @Override
  public double toNormal(double x) {
    return Math.signum(factor) * base.toNormal(reduced(x));
  }

  @Override
  public double slope(double z) {
    return Math.abs(factor) * base.slope(Math.signum(factor) * z);
  }

  @Override
  public double momentLimit() {
    return base.momentLimit();
  }

  private double reduced(double x) {
    return (x - offset) / factor;
  }
}
