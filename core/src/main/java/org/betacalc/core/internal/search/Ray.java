package org.betacalc.core.internal.search;

import java.util.function.Predicate;
import org.betacalc.core.internal.algebra.Vectors;

/** A half line from the origin, on which bisection finds where a region begins. */
final class Ray {

  /** Strides from the origin before bisection, which alone could miss a nearer band of failure. */
  private static final int STRIDES = 8;

  private final Predicate<double[]> region;
  private final double[] direction;

  Ray(Predicate<double[]> region, double[] towards) {
    this.region = region;
    this.direction = Vectors.unit(towards);
  }

  /** The first point of the region on the way to a point {@code inside} it. */
  static double[] entry(Predicate<double[]> region, double[] inside, double tolerance) {
    double length = Vectors.norm(inside);
    if (length <= tolerance) {
      return inside;
    }
    var ray = new Ray(region, inside);
    int stride = 1;
    while (stride < STRIDES && !ray.isInside(length * stride / STRIDES)) {
      stride++;
    }
    double far = length * stride / STRIDES;
    double found = ray.bisect(far - length / STRIDES, far, tolerance);
    return found == length ? inside : ray.at(found);
  }

  double[] at(double radius) {
    return Vectors.times(radius, direction);
  }

  /**
   * The radius at which the region begins near a guess; infinite if it does not within twice that.
   *
   * @param share the accuracy wanted, as a share of the distance from the guess
   */
  double entryNear(double guess, double share) {
    double scale = Math.max(guess, 1e-3);
    boolean inward = isInside(guess);
    double previous = guess;
    for (double step = 1e-6 * scale; step < 2 * scale; step *= step < 0.01 * scale ? 8 : 2) {
      double radius = inward ? Math.max(0, guess - step) : guess + step;
      if (radius == 0 || isInside(radius) != inward) {
        double tolerance = Math.max(1e-11 * scale, share * step);
        return bisect(Math.min(previous, radius), Math.max(previous, radius), tolerance);
      }
      previous = radius;
    }
    return Double.POSITIVE_INFINITY;
  }

  private double bisect(double outside, double inside, double tolerance) {
    while (inside - outside > tolerance) {
      double middle = (outside + inside) / 2;
      if (isInside(middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }

  private boolean isInside(double radius) {
    return region.test(at(radius));
  }
}
