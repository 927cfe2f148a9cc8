package org.betacalc.core.simulation;

import org.betacalc.core.Deadline;
import org.betacalc.core.model.BlockEvaluator;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;

/** One thread's columns of points in standard normal space, and the response at them. */
final class Block {
  private static final int LONGEST = 512;
  private static final int SHORTEST = 128;
  private static final int CACHED_DOUBLES = 1 << 15;

  final double[][] u;
  final double[] values;
  private final double[][] x;
  private final JointDistribution joint;
  private final BlockEvaluator evaluator;

  Block(JointDistribution joint, Response response) {
    int size = sizeFor(joint.dimension());
    this.joint = joint;
    u = new double[joint.dimension()][size];
    x = new double[joint.dimension()][size];
    values = new double[size];
    evaluator = response.blockEvaluator(size);
  }

  static int sizeFor(int dimension) {
    return Math.max(SHORTEST, Math.min(LONGEST, CACHED_DOUBLES / dimension));
  }

  int size() {
    return values.length;
  }

  /** Fills {@link #values} for the first {@code count} points of {@link #u}. */
  void evaluate(int count) {
    Deadline.current().check("the simulation");
    joint.toPhysical(u, x, count);
    evaluator.evaluate(x, values, count);
  }

  double[] point(int index) {
    double[] point = new double[u.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = u[i][index];
    }
    return point;
  }
}
