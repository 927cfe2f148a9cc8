package org.betacalc.core.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.betacalc.core.Deadline;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.internal.multinormal.Bivariate;
import org.betacalc.core.internal.multinormal.Polyhedron;
import org.betacalc.core.internal.multinormal.Polyhedron.Estimate;

/**
 * The probability of unions and intersections of half-spaces in standard normal space. It is
 * deterministic, and its error is relative also far in the tail: about 1e-10 for two half-spaces,
 * and 1e-4 for more.
 */
public final class Multinormal {
  private static final double TOLERANCE = 2e-5;
  private static final long WORK = 1_000_000;

  /** A half-space is counted net of its overlaps with at most so many larger ones. */
  private static final int OVERLAPS = 60;

  private final Deadline deadline;

  private Multinormal(Deadline deadline) {
    this.deadline = deadline;
  }

  public static Multinormal withDefaults() {
    return new Multinormal(Deadline.none());
  }

  public Multinormal withDeadline(Deadline deadline) {
    return new Multinormal(deadline);
  }

  /** Failure is to lie in any of the half-spaces (Der Kiureghian and Liu 1985, eq. 13). */
  public Reliability union(List<HalfSpace> planes) {
    if (planes.size() == 1) {
      return new Reliability(planes.get(0).beta(), List.of());
    }
    Estimate any = anyOf(planes);
    return any.value() < 0.5 ? index(any, 1) : index(allOf(complements(planes), 0, WORK), -1);
  }

  /** Failure is to lie in all of the half-spaces. */
  public Reliability intersection(List<HalfSpace> planes) {
    Reliability survival = union(complements(planes));
    return new Reliability(-survival.beta(), survival.warnings());
  }

  /** Ditlevsen's bounds on the probability of the union, from those of the pairs. */
  public ProbabilityBounds unionBounds(List<HalfSpace> planes) {
    List<HalfSpace> sorted = likeliestFirst(planes);
    double lower = 0;
    double upper = 0;
    for (int i = 0; i < sorted.size(); i++) {
      double sum = 0;
      double largest = 0;
      for (double overlap : overlaps(sorted, i)) {
        sum += overlap;
        largest = Math.max(largest, overlap);
      }
      lower += Math.max(0, sorted.get(i).probability() - sum);
      upper += Math.max(0, sorted.get(i).probability() - largest);
    }
    return new ProbabilityBounds(Math.min(1, lower), Math.min(1, upper), List.of());
  }

  /** Adds up, for each half-space, the part that lies in no larger one. */
  private Estimate anyOf(List<HalfSpace> planes) {
    List<HalfSpace> sorted = likeliestFirst(planes);
    double sum = 0;
    double error = 0;
    for (int i = 0; i < sorted.size(); i++) {
      double[] overlaps = overlaps(sorted, i);
      double negligible = 1e-9 * sum;
      List<HalfSpace> part = new ArrayList<>(List.of(sorted.get(i)));
      IntStream.range(0, i)
          .filter(j -> overlaps[j] > negligible)
          .boxed()
          .sorted(Comparator.comparingDouble(j -> -overlaps[j]))
          .limit(OVERLAPS)
          .forEach(j -> part.add(sorted.get(j).complement()));
      Estimate estimate = allOf(part, TOLERANCE * sum / Math.sqrt(i + 1), WORK / sorted.size());
      sum += estimate.value();
      error = Math.hypot(error, estimate.error());
    }
    return new Estimate(sum, error);
  }

  private double[] overlaps(List<HalfSpace> planes, int index) {
    deadline.check("the integration of the multinormal probability");
    return planes.stream().limit(index).mapToDouble(p -> both(p, planes.get(index))).toArray();
  }

  private Estimate allOf(List<HalfSpace> planes, double absoluteTolerance, long work) {
    return switch (planes.size()) {
      case 1 -> new Estimate(planes.get(0).probability(), 0);
      case 2 -> new Estimate(both(planes.get(0), planes.get(1)), 0);
      default ->
          new Polyhedron(
                  planes.stream().mapToDouble(HalfSpace::beta).toArray(),
                  planes.stream().map(HalfSpace::alpha).toArray(double[][]::new))
              .content(absoluteTolerance, TOLERANCE, work, deadline);
    };
  }

  private static Reliability index(Estimate estimate, int sign) {
    double relativeError = estimate.error() / estimate.value();
    List<String> warnings =
        relativeError > 0.005
            ? List.of(
                String.format(
                    Locale.ROOT,
                    "the multinormal probability is good only to about %.0f%%; check by simulation",
                    200 * relativeError))
            : List.of();
    return new Reliability(-sign * StandardNormal.quantile(estimate.value()), warnings);
  }

  private static List<HalfSpace> likeliestFirst(List<HalfSpace> planes) {
    return planes.stream().sorted(Comparator.comparingDouble(HalfSpace::beta)).toList();
  }

  private static List<HalfSpace> complements(List<HalfSpace> planes) {
    return planes.stream().map(HalfSpace::complement).toList();
  }

  private static double both(HalfSpace first, HalfSpace second) {
    return Bivariate.beyond(first.beta(), second.beta(), first.correlation(second));
  }
}
