package org.betacalc.core.form;

import static org.betacalc.core.distribution.StandardNormal.cdf;
import static org.betacalc.core.distribution.StandardNormal.density;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.betacalc.core.internal.quadrature.GaussLegendre;

/** The ways to turn β and the principal curvatures κᵢ into a probability. */
public enum SormFormula {
  /** Φ(−β) p(β), with p(t) = Π(1 + tκᵢ)^(−1/2). */
  BREITUNG,
  /** Φ(−β) p(φ(β)/Φ(−β)). */
  HOHENBICHLER,
  /** Breitung's value and two more terms, in p(β + 1) and p(β + i). */
  TVEDT,
  /**
   * The exact probability for a sphere of the mean curvature (Hohenbichler and Rackwitz 1981,
   * example 3), in the directions in which the surface bends at all.
   */
  SPHERE;

  private static final double STRAIGHT = 1e-5;

  /** The largest t for which the formula needs every 1 + tκᵢ to be positive. */
  double lever(double distance) {
    return switch (this) {
      case BREITUNG, SPHERE -> distance;
      case HOHENBICHLER -> density(distance) / cdf(-distance);
      case TVEDT -> distance + 1;
    };
  }

  /** The probability on the far side of a surface at this distance from the origin. */
  double beyond(double distance, double[] curvatures) {
    return switch (this) {
      case BREITUNG, HOHENBICHLER -> cdf(-distance) * factor(lever(distance), 0, curvatures);
      case TVEDT -> tvedt(distance, curvatures);
      case SPHERE -> sphere(distance, curvatures);
    };
  }

  /** The real part of p at a complex argument. */
  private static double factor(double real, double imaginary, double[] curvatures) {
    double logModulus = 0;
    double angle = 0;
    for (double curvature : curvatures) {
      logModulus += Math.log(Math.hypot(1 + real * curvature, imaginary * curvature));
      angle += Math.atan2(imaginary * curvature, 1 + real * curvature);
    }
    return Math.exp(-logModulus / 2) * Math.cos(angle / 2);
  }

  private static double tvedt(double beta, double[] curvatures) {
    double a = beta * cdf(-beta) - density(beta);
    double p = factor(beta, 0, curvatures);
    return cdf(-beta) * p
        + a * (p - factor(beta + 1, 0, curvatures))
        + (beta + 1) * a * (p - factor(beta, 1, curvatures));
  }

  /** A noncentral χ² probability, as an integral over the distance t from the axis of α. */
  private static double sphere(double beta, double[] curvatures) {
    double[] bent = Arrays.stream(curvatures).filter(k -> Math.abs(k) > STRAIGHT).toArray();
    double curvature = Arrays.stream(bent).average().orElse(0);
    if (Math.abs(curvature) < 1e-12) {
      return cdf(-beta);
    }
    double radius = 1 / Math.abs(curvature);
    var squared = ChiSquaredDistribution.of(bent.length);
    double within =
        GaussLegendre.integral(
            t -> {
              double half = Math.sqrt(Math.max(0, radius * radius - t * t));
              double sag = t * t / (radius + half);
              double beyond =
                  curvature > 0
                      ? cdf(-beta - sag) - cdf(-beta - radius - half)
                      : cdf(sag - beta) + cdf(beta - radius - half);
              return 2 * t * squared.density(t * t) * beyond;
            },
            0,
            Math.min(radius, Math.sqrt(bent.length) + beta + 12));
    return curvature > 0 ? within : within + squared.survivalProbability(radius * radius);
  }
}
