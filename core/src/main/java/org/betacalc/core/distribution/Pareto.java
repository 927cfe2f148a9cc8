package org.betacalc.core.distribution;

import org.betacalc.core.internal.distribution.Require;
import org.betacalc.core.internal.special.Hazard;

/** The Pareto distribution: F = 1 − (x₀/x)ᵏ for x ≥ x₀. */
public final class Pareto extends Tabulated {
  private final double shape;
  private final double scale;

  private Pareto(double shape, double scale) {
    this.shape = shape;
    this.scale = scale;
  }

  /** The one with this mean &gt; 0 and sd. */
  public static Pareto withMoments(double mean, double sd) {
    double shape = 1 + Math.hypot(1, 1 / Require.cov("pareto", mean, sd));
    return of(shape, mean * (shape - 1) / shape);
  }

  /** By its shape k &gt; 0 and its lower bound x₀ &gt; 0. */
  public static Pareto of(double shape, double scale) {
    return new Pareto(Require.positive("the shape", shape), Require.positive("the scale", scale));
  }

  @Override
  public String name() {
    return "pareto";
  }

  @Override
  public double mean() {
    return shape > 1 ? scale * shape / (shape - 1) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double sd() {
    return shape > 2 ? mean() / Math.sqrt(shape * (shape - 2)) : Double.POSITIVE_INFINITY;
  }

  @Override
  public double lower() {
    return scale;
  }

  @Override
  public double upper() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double density(double x) {
    return x < scale ? 0 : shape * survival(x) / x;
  }

  @Override
  public double cdf(double x) {
    return -Math.expm1(-hazard(x));
  }

  @Override
  public double survival(double x) {
    return Math.exp(-hazard(x));
  }

  @Override
  public double fromNormal(double z) {
    return scale * Math.exp(Hazard.at(z) / shape);
  }

  @Override
  public double slope(double z) {
    return fromNormal(z) * Hazard.slope(z) / shape;
  }

  @Override
  public double momentLimit() {
    return shape;
  }

  private double hazard(double x) {
    return shape * Math.log1p(Math.max(0, x - scale) / scale);
  }
}
