package org.betacalc.core.density;

import static org.betacalc.core.internal.algebra.Vectors.dot;
import static org.betacalc.core.internal.algebra.Vectors.point;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betacalc.core.internal.quadrature.SobolPoints;

/**
 * Chooses the variable to change. A rotation of standard normal space leaves it standard normal, so
 * that variable can be the coordinate along which the response rises fastest. What remains to be
 * integrated is then far smoother than after changing one of the engineer's own variables.
 */
final class LineDirection {
  private static final int SAMPLES = 64;
  private static final int SEARCH_STEPS = 8;

  private LineDirection() {}

  /** A direction that cuts the response's contours as squarely as it can, all over the space. */
  static double[] overall(Surface surface) {
    int n = surface.dimension();
    double[][] points = new SobolPoints(n, 1, 1.2).next(SAMPLES)[0].columns();
    List<double[]> gradients =
        IntStream.range(0, SAMPLES)
            .mapToObj(point -> unit(surface.gradient(point(points, point))))
            .flatMap(Optional::stream)
            .toList();
    double[] mean = new double[n];
    gradients.forEach(gradient -> Arrays.setAll(mean, i -> mean[i] + gradient[i]));
    List<double[]> candidates = new ArrayList<>();
    unit(mean).ifPresent(candidates::add);
    if (dot(mean, mean) < 0.25 * gradients.size() * gradients.size()) {
      candidates.addAll(gradients);
    }
    return withEveryVariable(
        candidates.stream()
            .max(Comparator.comparingDouble(candidate -> squareness(candidate, gradients)))
            .orElse(new double[n]));
  }

  /**
   * The direction of the likeliest outcome at which the response has the level, if one is found.
   */
  static Optional<double[]> towards(Surface surface, double level, double[] start) {
    double[] direction = start;
    for (int step = 0; step < SEARCH_STEPS; step++) {
      double[] current = direction;
      Optional<double[]> gradient =
          Lines.along(surface, current)
              .through(new double[start.length - 1])
              .crossings(level)
              .stream()
              .min(Comparator.comparingDouble(crossing -> Math.abs(crossing.t())))
              .map(crossing -> Arrays.stream(current).map(part -> part * crossing.t()).toArray())
              .flatMap(u -> unit(surface.gradient(u)));
      if (gradient.isEmpty()) {
        return Optional.empty();
      }
      double sign = Math.copySign(1, dot(gradient.get(), current));
      direction = new double[start.length];
      Arrays.setAll(direction, i -> current[i] + 2 * sign * gradient.get()[i]);
      direction = withEveryVariable(unit(direction).orElse(current));
    }
    return Optional.of(direction);
  }

  private static double squareness(double[] direction, List<double[]> gradients) {
    return gradients.stream()
        .mapToDouble(gradient -> Math.log(0.01 + Math.abs(dot(direction, gradient))))
        .sum();
  }

  /** A branch that is flat along the lines would be missing from the density, so all must move. */
  private static double[] withEveryVariable(double[] direction) {
    double[] moved = new double[direction.length];
    for (int i = 0; i < moved.length; i++) {
      double least = (0.04 + 0.02 * Math.sin(i)) / Math.sqrt(moved.length);
      moved[i] = Math.copySign(Math.max(least, Math.abs(direction[i])), direction[i]);
    }
    return unit(moved).orElseThrow();
  }

  private static Optional<double[]> unit(double[] vector) {
    double length = Math.sqrt(dot(vector, vector));
    return length > 0 && Double.isFinite(length)
        ? Optional.of(Arrays.stream(vector).map(part -> part / length).toArray())
        : Optional.empty();
  }
}
