package org.betacalc.core.distribution;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.betacalc.core.internal.distribution.Require;
import org.betacalc.core.internal.special.Hazard;

/** Student's t distribution with ν degrees of freedom, moved and scaled: x = μ + σt. */
public final class Student extends Tabulated {
  /** Beyond this ln(1 + t²/ν) the tail is a power of t to the last digit. */
  private static final double POWER_LAW = 40;

  private final double freedom;
  private final double location;
  private final double scale;

  private Student(double freedom, double location, double scale) {
    this.freedom = freedom;
    this.location = location;
    this.scale = scale;
  }

  /** By ν &gt; 0, its centre μ and its scale σ &gt; 0. */
  public static Student of(double freedom, double location, double scale) {
    return new Student(
        Require.positive("the degrees of freedom", freedom),
        Require.finite("the location", location),
        Require.positive("the scale", scale));
  }

  @Override
  public String name() {
    return "student";
  }

  @Override
  public double mean() {
    return freedom > 1 ? location : Double.NaN;
  }

  @Override
  public double sd() {
    return freedom > 2 ? scale * Math.sqrt(freedom / (freedom - 2)) : Double.POSITIVE_INFINITY;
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
    return Math.exp(-(freedom + 1) / 2 * logKernel((x - location) / scale) - logBeta())
        / (scale * Math.sqrt(freedom));
  }

  @Override
  public double cdf(double x) {
    return beyond((location - x) / scale);
  }

  @Override
  public double survival(double x) {
    return beyond((x - location) / scale);
  }

  @Override
  public double fromNormal(double z) {
    if (z == 0) {
      return location;
    }
    // ln(1 + t²/ν) is close to z²/ν, and far out the tail is a power of t.
    double logKernel =
        Math.max(
            z * z / (freedom + 1),
            2 * (Hazard.at(Math.abs(z)) - Math.log(freedom) - logBeta()) / freedom);
    double t = Math.sqrt(freedom) * Math.exp(logKernel / 2) * Math.sqrt(-Math.expm1(-logKernel));
    double guess = location + Math.copySign(scale * t, z);
    return logKernel > POWER_LAW ? guess : Inversion.solve(this, z, guess);
  }

  @Override
  public double momentLimit() {
    return freedom;
  }

  private double logBeta() {
    return LogBeta.value(freedom / 2, 0.5);
  }

  /** ln(1 + t²/ν). */
  private double logKernel(double t) {
    return Math.abs(t) < 1e100
        ? Math.log1p(t * t / freedom)
        : 2 * Math.log(Math.abs(t)) - Math.log(freedom);
  }

  /** P(T &gt; t). */
  private double beyond(double t) {
    if (t < 0) {
      return 1 - beyond(-t);
    }
    if (logKernel(t) > POWER_LAW) {
      return Math.exp(-freedom / 2 * logKernel(t) - logBeta()) / freedom;
    }
    double square = t * t;
    return square < freedom
        ? RegularizedBeta.complement(square / (freedom + square), 0.5, freedom / 2) / 2
        : RegularizedBeta.value(freedom / (freedom + square), freedom / 2, 0.5) / 2;
  }
}
