package org.betacalc.core.distribution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.betacalc.core.internal.quadrature.NormalQuadrature;
import org.betacalc.core.internal.roots.Roots;

/**
 * A quick stand-in for a distribution whose CDF is costly: a rising cubic spline of x(z) for |z| up
 * to 7.5, and NaN beyond.
 */
public final class QuantileSpline extends Numerical {
  private static final double REACH = 7.5;
  private static final double FINEST_TOLERANCE = 1e-8;

  /** A CDF that is rougher than this has a density that is not worth reading. */
  private static final double ROUGH = 1e-4;

  private final String name;
  private final double lower;
  private final double upper;
  private final List<Knot> knots;
  private final double lowestZ;
  private final double highestZ;

  private record Knot(double z, double x, double slope) {}

  private QuantileSpline(
      String name, double lower, double upper, List<Knot> knots, double lowestZ, double highestZ) {
    this.name = name;
    this.lower = lower;
    this.upper = upper;
    this.knots = knots;
    this.lowestZ = lowestZ;
    this.highestZ = highestZ;
  }

  /** The spline through {@code costly}, as fine as the {@code error} in z of that CDF deserves. */
  public static QuantileSpline through(String name, Distribution costly, double error) {
    List<Knot> knots = new ArrayList<>();
    double median = costly.fromNormal(0);
    List<Knot> coarse = new ArrayList<>(march(costly, median, -1));
    Collections.reverse(coarse);
    coarse.add(knot(costly, 0, median));
    coarse.addAll(march(costly, median, 1));
    knots.add(coarse.get(0));
    for (Knot next : coarse.subList(1, coarse.size())) {
      refine(costly, knots, next, Math.max(error, FINEST_TOLERANCE));
    }
    return new QuantileSpline(
        name,
        costly.lower(),
        costly.upper(),
        error > ROUGH ? withSecantSlopes(knots) : knots,
        knots.get(0).z(),
        knots.get(knots.size() - 1).z());
  }

  /** The same spline, which gives NaN outside this range of z. Its moments do not change. */
  public QuantileSpline within(double low, double high) {
    return new QuantileSpline(
        name, lower, upper, knots, Math.max(low, lowestZ), Math.min(high, highestZ));
  }

  @Override
  public String name() {
    return name;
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
    double z = toNormal(x);
    return Double.isInfinite(z) ? 0 : StandardNormal.density(z) / slope(z);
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
    return z >= lowestZ && z <= highestZ ? value(z) : Double.NaN;
  }

  @Override
  public double toNormal(double x) {
    if (x <= lower || x >= upper) {
      return x <= lower ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    return x >= value(lowestZ) && x <= value(highestZ)
        ? Roots.between(z -> value(z) - x, lowestZ, highestZ)
        : Double.NaN;
  }

  @Override
  public double slope(double z) {
    double step = 1e-5;
    return z >= lowestZ && z <= highestZ
        ? (value(z + step) - value(z - step)) / (2 * step)
        : Double.NaN;
  }

  @Override
  Moments findMoments() {
    double first = knots.get(0).z();
    double last = knots.get(knots.size() - 1).z();
    NormalQuadrature rule =
        NormalQuadrature.fittedTo(z -> z >= first && z <= last ? value(z) : Double.NaN);
    return new Moments(rule.mean(), rule.sd());
  }

  private double value(double z) {
    int low = 0;
    int high = knots.size() - 1;
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (knots.get(middle).z() <= z) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return cubic(knots.get(low), knots.get(high), z);
  }

  /** Hermite's cubic, with slopes cut to three times the secant so that it rises (Hyman 1983). */
  private static double cubic(Knot a, Knot b, double z) {
    double width = b.z() - a.z();
    double rise = b.x() - a.x();
    double t = (z - a.z()) / width;
    double start = Math.min(a.slope() * width, 3 * rise) - rise;
    double end = Math.min(b.slope() * width, 3 * rise) - rise;
    return a.x() + t * (rise + (1 - t) * ((1 - t) * start - t * end));
  }

  /** Knots at every half unit of z on one side of the median. */
  private static List<Knot> march(Distribution costly, double median, int side) {
    List<Knot> knots = new ArrayList<>();
    Knot last = knot(costly, 0, median);
    for (int step = 1; step <= 2 * REACH; step++) {
      double z = side * step / 2.0;
      double guess =
          Inversion.advance(last.x(), side * last.slope() / 2, costly.lower(), costly.upper());
      double x = Inversion.solve(costly, z, guess);
      if (!Double.isFinite(x)) {
        break;
      }
      last = knot(costly, z, side < 0 ? Math.min(x, last.x()) : Math.max(x, last.x()));
      knots.add(last);
    }
    return knots;
  }

  /** Adds knots after the last one, up to {@code next}. The tails get a wider tolerance. */
  private static void refine(Distribution costly, List<Knot> knots, Knot next, double tolerance) {
    Knot last = knots.get(knots.size() - 1);
    double middle = (last.z() + next.z()) / 2;
    double x = cubic(last, next, middle);
    double z =
        next.z() - last.z() > 1e-4 && x > last.x() && x < next.x()
            ? costly.toNormal(x)
            : Double.NaN;
    if (z > last.z() && z < next.z()) {
      Knot between = knot(costly, z, x);
      if (Math.abs(z - middle) > tolerance * Math.exp(middle * middle / 4)) {
        refine(costly, knots, between, tolerance);
        refine(costly, knots, next, tolerance);
        return;
      }
      knots.add(between);
    }
    knots.add(next);
  }

  private static Knot knot(Distribution costly, double z, double x) {
    double slope = StandardNormal.density(z) / costly.density(x);
    return new Knot(z, x, Double.isNaN(slope) ? 0 : slope);
  }

  private static List<Knot> withSecantSlopes(List<Knot> knots) {
    List<Knot> smoothed = new ArrayList<>();
    for (int k = 0; k < knots.size(); k++) {
      Knot before = knots.get(Math.max(0, k - 1));
      Knot after = knots.get(Math.min(knots.size() - 1, k + 1));
      smoothed.add(
          new Knot(
              knots.get(k).z(),
              knots.get(k).x(),
              (after.x() - before.x()) / (after.z() - before.z())));
    }
    return smoothed;
  }
}
