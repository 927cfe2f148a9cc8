package org.betacalc.core.simulation;

import java.util.Arrays;
import java.util.List;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.form.DesignPoint;
import org.betacalc.core.internal.algebra.Vectors;
import org.betacalc.core.internal.sampling.Block;
import org.betacalc.core.internal.sampling.RandomStream;

/**
 * Line sampling. Space is shared out among the design points, each taking the points that lie
 * furthest beyond its tangent plane, and each part is integrated along its own direction.
 */
final class LineSampling implements Estimator {
  private static final int LINES = 32;
  private static final int MOST_DIRECTIONS = 16;
  private static final double REACH = 6;

  private final Event event;
  private final double[][] directions;
  private final double[] distances;

  LineSampling(Event event, List<DesignPoint> points) {
    this.event = event;
    int sign = event == Event.FAILURE ? 1 : -1;
    List<DesignPoint> used = points.subList(0, Math.min(points.size(), MOST_DIRECTIONS));
    directions =
        used.stream()
            .map(p -> Arrays.stream(p.alpha()).map(a -> sign * a).toArray())
            .toArray(double[][]::new);
    distances = used.stream().mapToDouble(p -> sign * p.beta()).toArray();
  }

  @Override
  public Method method() {
    return Method.LINE;
  }

  @Override
  public Tally run(RandomStream draws, Block block) {
    var tally = new Tally();
    double[] sums = new double[LINES];
    double[] undefined = new double[LINES];
    for (int j = 0; j < directions.length; j++) {
      int part = j;
      var integral =
          new LineIntegral(
              block,
              across(directions[j], draws),
              repeated(directions[j]),
              k -> event.holds(block.values[k]) && partOf(block, k) == part,
              tally);
      integral.integrate(-REACH, Math.abs(distances[j]) + REACH, t -> StandardNormal.cdf(-t));
      Arrays.setAll(sums, line -> sums[line] + integral.probabilities[line]);
      Arrays.setAll(undefined, line -> Math.max(undefined[line], integral.undefined[line]));
    }
    for (int line = 0; line < LINES; line++) {
      tally.add(sums[line] / unit(), undefined[line] / unit());
    }
    return tally;
  }

  @Override
  public long leastEstimates() {
    return 512;
  }

  @Override
  public double unit() {
    return Math.max(StandardNormal.cdf(-distances[0]), Double.MIN_NORMAL);
  }

  private int partOf(Block block, int k) {
    int best = 0;
    double furthest = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < directions.length && directions.length > 1; j++) {
      double beyond = Vectors.dot(directions[j], block.point(k)) - distances[j];
      best = beyond > furthest ? j : best;
      furthest = Math.max(furthest, beyond);
    }
    return best;
  }

  /** Standard normal points of the plane through the origin that is normal to the direction. */
  private static double[][] across(double[] direction, RandomStream draws) {
    double[][] origins = new double[direction.length][LINES];
    draws.normals(origins, LINES);
    for (int line = 0; line < LINES; line++) {
      double along = 0;
      for (int i = 0; i < direction.length; i++) {
        along += origins[i][line] * direction[i];
      }
      for (int i = 0; i < direction.length; i++) {
        origins[i][line] -= along * direction[i];
      }
    }
    return origins;
  }

  private static double[][] repeated(double[] direction) {
    double[][] columns = new double[direction.length][LINES];
    for (int i = 0; i < direction.length; i++) {
      Arrays.fill(columns[i], direction[i]);
    }
    return columns;
  }
}
