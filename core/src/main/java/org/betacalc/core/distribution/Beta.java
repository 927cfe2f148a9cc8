package org.betacalc.core.distribution;

import org.apache.commons.numbers.gamma.LogBeta;
import org.apache.commons.numbers.gamma.RegularizedBeta;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.internal.distribution.Require;
import org.betacalc.core.internal.special.Hazard;

/** The beta distribution on [a, b]: f ∝ (x − a)ᵖ⁻¹ (b − x)^(q−1). */
public final class Beta extends Tabulated {
  private final double p;
  private final double q;
  private final double lower;
  private final double upper;

  private Beta(double p, double q, double lower, double upper) {
    this.p = p;
    this.q = q;
    this.lower = lower;
    this.upper = upper;
  }

  /** The one on [lower, upper] with this mean and sd. */
  public static Beta withMoments(double mean, double sd, double lower, double upper) {
    Require.moments(mean, sd);
    Require.interval(lower, upper);
    Require.inside(mean, lower, upper);
    double largestVariance = (mean - lower) * (upper - mean);
    double total = largestVariance / (sd * sd) - 1;
    if (!(total > 0)) {
      throw new InvalidInputException(
          "with this mean and these bounds the sd must be below %s, but is %s"
              .formatted(Require.text(Math.sqrt(largestVariance)), Require.text(sd)));
    }
    double width = upper - lower;
    return of(total * (mean - lower) / width, total * (upper - mean) / width, lower, upper);
  }

  /** By its shapes p &gt; 0 and q &gt; 0 and its bounds. */
  public static Beta of(double p, double q, double lower, double upper) {
    Require.interval(lower, upper);
    return new Beta(
        Require.positive("the first shape", p),
        Require.positive("the second shape", q),
        lower,
        upper);
  }

  @Override
  public String name() {
    return "beta";
  }

  @Override
  public double mean() {
    return lower + (upper - lower) * p / (p + q);
  }

  @Override
  public double sd() {
    return (upper - lower) / (p + q) * Math.sqrt(p * q / (p + q + 1));
  }

  @Override
  public double lower() {
    return lower;
  }

  @Override
  public double upper() {
    return upper;
  }

  @Override
  public double density(double x) {
    if (x < lower || x > upper) {
      return 0;
    }
    double unit =
        nearLower(x)
            ? RegularizedBeta.derivative(above(x), p, q)
            : RegularizedBeta.derivative(below(x), q, p);
    return unit / (upper - lower);
  }

  @Override
  public double cdf(double x) {
    return nearLower(x)
        ? RegularizedBeta.value(above(x), p, q)
        : RegularizedBeta.complement(below(x), q, p);
  }

  @Override
  public double survival(double x) {
    return nearLower(x)
        ? RegularizedBeta.complement(above(x), p, q)
        : RegularizedBeta.value(below(x), q, p);
  }

  @Override
  public double fromNormal(double z) {
    double guess = mean() + sd() * z;
    if (!(guess > lower && guess < upper)) {
      // The first term of the series of the tail.
      double shape = z < 0 ? p : q;
      double share =
          Math.exp((Math.log(shape) + LogBeta.value(p, q) - Hazard.at(Math.abs(z))) / shape);
      double distance = (upper - lower) * Math.min(share, shape / (p + q));
      guess =
          z < 0
              ? Math.max(lower + distance, Math.nextUp(lower))
              : Math.min(upper - distance, Math.nextDown(upper));
    }
    return Inversion.solve(this, z, guess);
  }

  private boolean nearLower(double x) {
    return x - lower <= upper - x;
  }

  private double above(double x) {
    return Math.max(0, x - lower) / (upper - lower);
  }

  private double below(double x) {
    return Math.max(0, upper - x) / (upper - lower);
  }
}
