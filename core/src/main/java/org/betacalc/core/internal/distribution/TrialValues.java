package org.betacalc.core.internal.distribution;

import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Points at which to try a user's formula whose scale is not known. */
public final class TrialValues {
  private static final int OCTAVES = 50;
  private static final int IN_AN_OCTAVE = 8;

  private TrialValues() {}

  /** The start if it will do, else the first probe that does; strictly inside the bounds. */
  public static OptionalDouble first(
      DoublePredicate isFit, double lower, double upper, double start) {
    if (start > lower && start < upper && isFit.test(start)) {
      return OptionalDouble.of(start);
    }
    return around(start, lower, upper)
        .filter(x -> x > lower && x < upper && isFit.test(x))
        .findFirst();
  }

  /**
   * Points within the bounds at distances from 1e-6 to 1e15 times the start's size: from it, from 0
   * and from each bound. Distances of about that size come first.
   */
  public static DoubleStream around(double start, double lower, double upper) {
    double size = start != 0 ? Math.abs(start) : Double.isFinite(upper - lower) ? upper - lower : 1;
    double[] centres =
        DoubleStream.of(start, 0, lower, upper).filter(Double::isFinite).distinct().toArray();
    DoubleStream distances =
        IntStream.range(0, OCTAVES * IN_AN_OCTAVE)
            .mapToDouble(i -> (double) i / IN_AN_OCTAVE)
            .flatMap(power -> DoubleStream.of(Math.pow(2, power), Math.pow(2, -0.4 * power)))
            .map(factor -> size * factor);
    DoubleStream points =
        distances.flatMap(
            d -> DoubleStream.of(centres).flatMap(c -> DoubleStream.of(c + d, c - d)));
    return DoubleStream.concat(points, DoubleStream.of(centres))
        .filter(x -> x >= lower && x <= upper);
  }
}
