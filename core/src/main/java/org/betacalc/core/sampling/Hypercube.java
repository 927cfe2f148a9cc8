package org.betacalc.core.sampling;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.betacalc.core.Deadline;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.moments.Concentrations;
import org.betacalc.core.moments.WeightedPoints;

/**
 * Samples of n rows, with one draw from each of n equally likely strata of every coordinate of
 * standard normal space. The settings are immutable; a seed always gives the same sample.
 *
 * <pre>{@code
 * WeightedPoints sample = Hypercube.ofSize(1000).ofConcentrations(joint, 3);
 * double mean = sample.estimate(response, Statistic.MEAN, Deadline.none()).value();
 * }</pre>
 */
public final class Hypercube {
  private final int size;
  private final long seed;
  private final Deadline deadline;

  private Hypercube(int size, long seed, Deadline deadline) {
    this.size = size;
    this.seed = seed;
    this.deadline = deadline;
  }

  /** With the seed 1 and no time limit. */
  public static Hypercube ofSize(int n) {
    if (n < 1) {
      throw new InvalidInputException("the sample size must be at least 1, but is " + n);
    }
    return new Hypercube(n, 1, Deadline.none());
  }

  public Hypercube withSeed(long seed) {
    return new Hypercube(size, seed, deadline);
  }

  public Hypercube withDeadline(Deadline deadline) {
    return new Hypercube(size, seed, deadline);
  }

  /** A Latin hypercube sample: n points of equal weight. */
  public WeightedPoints latin(JointDistribution joint) {
    Strata strata = strataFor(joint);
    double[][] standard = new double[joint.dimension()][];
    Arrays.setAll(
        standard, i -> Arrays.stream(strata.nextColumn()).map(StandardNormal::quantile).toArray());
    double[] weights = new double[size];
    Arrays.fill(weights, 1.0 / size);
    return WeightedPoints.mapped(joint, standard, weights, deadline);
  }

  /**
   * Hong's hypercube point concentration sample (his eq. 12): each draw picks one of k {@link
   * Concentrations#inStandardSpace concentrations}. Equal rows are merged into one point, in the
   * order of their first appearance, with the weight count/n.
   */
  public WeightedPoints ofConcentrations(JointDistribution joint, int k) {
    Strata strata = strataFor(joint);
    List<Concentrations> axes = Concentrations.inStandardSpace(joint, k);
    char[][] rows = new char[size][axes.size()];
    for (int i = 0; i < axes.size(); i++) {
      deadline.check("the sampling");
      double[] probabilities = axes.get(i).probabilities();
      double[] draws = strata.nextColumn();
      for (int row = 0; row < size; row++) {
        rows[row][i] = pick(probabilities, draws[row]);
      }
    }
    Map<String, Integer> counts = new LinkedHashMap<>();
    for (char[] row : rows) {
      counts.merge(new String(row), 1, Integer::sum);
    }
    double[][] standard = new double[axes.size()][];
    for (int i = 0; i < standard.length; i++) {
      int axis = i;
      double[] locations = axes.get(i).locations();
      standard[i] =
          counts.keySet().stream().mapToDouble(row -> locations[row.charAt(axis)]).toArray();
    }
    double[] weights =
        counts.values().stream().mapToDouble(count -> (double) count / size).toArray();
    return WeightedPoints.mapped(joint, standard, weights, deadline);
  }

  private Strata strataFor(JointDistribution joint) {
    WeightedPoints.requireAffordable(size, joint.dimension(), "take a smaller sample");
    return new Strata(size, seed);
  }

  private static char pick(double[] probabilities, double draw) {
    char index = 0;
    double cumulative = probabilities[0];
    while (draw >= cumulative && index + 1 < probabilities.length) {
      cumulative += probabilities[++index];
    }
    return index;
  }
}
