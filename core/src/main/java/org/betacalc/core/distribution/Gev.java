package org.betacalc.core.distribution;

import org.betacalc.core.internal.distribution.Require;
import org.betacalc.core.internal.special.ExponentialPower;
import org.betacalc.core.internal.special.Hazard;

/**
 * The generalized extreme value distribution: F = exp(−(1 + ξ(x − μ)/σ)^(−1/ξ)). The upper tail is
 * heavy for ξ &gt; 0, that of Gumbel for ξ = 0, and bounded for ξ &lt; 0.
 */
public final class Gev extends Tabulated {
  private final double location;
  private final double scale;
  private final double shape;

  private Gev(double location, double scale, double shape) {
    this.location = location;
    this.scale = scale;
    this.shape = shape;
  }

  /** By its location μ, its scale σ &gt; 0 and its shape ξ. */
  public static Gev of(double location, double scale, double shape) {
    return new Gev(
        Require.finite("the location", location),
        Require.positive("the scale", scale),
        Math.abs(Require.finite("the shape", shape)) < 1e-100 ? 0 : shape);
  }

  @Override
  public String name() {
    return "gev";
  }

  @Override
  public double mean() {
    return location
        + scale
            * (shape == 0
                ? Gumbel.UNIT_MEAN
                : Math.expm1(ExponentialPower.logMean(-shape)) / shape);
  }

  @Override
  public double sd() {
    return scale
        * (shape == 0
            ? Gumbel.UNIT_SD
            : Math.exp(ExponentialPower.logMean(-shape))
                * ExponentialPower.cov(-shape)
                / Math.abs(shape));
  }

  @Override
  public double lower() {
    return shape > 0 ? location - scale / shape : Double.NEGATIVE_INFINITY;
  }

  @Override
  public double upper() {
    return shape < 0 ? location - scale / shape : Double.POSITIVE_INFINITY;
  }

  @Override
  public double density(double x) {
    double y = gumbel(x);
    return Double.isInfinite(y) ? 0 : Math.exp(-(1 + shape) * y - Math.exp(-y)) / scale;
  }

  @Override
  public double cdf(double x) {
    return Math.exp(-Math.exp(-gumbel(x)));
  }

  @Override
  public double survival(double x) {
    return -Math.expm1(-Math.exp(-gumbel(x)));
  }

  @Override
  public double fromNormal(double z) {
    double y = -Hazard.log(-z);
    return location + scale * (shape == 0 ? y : Math.expm1(shape * y) / shape);
  }

  @Override
  public double slope(double z) {
    return scale * Math.exp(-shape * Hazard.log(-z)) * Hazard.logSlope(-z);
  }

  @Override
  public double momentLimit() {
    return shape > 0 ? 1 / shape : Double.POSITIVE_INFINITY;
  }

  /** The standard Gumbel variable at x. */
  private double gumbel(double x) {
    double reduced = (x - location) / scale;
    return shape == 0 ? reduced : Math.log1p(Math.max(-1, shape * reduced)) / shape;
  }
}
