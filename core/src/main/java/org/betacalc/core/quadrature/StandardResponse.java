package org.betacalc.core.quadrature;

import org.betacalc.core.Deadline;
import org.betacalc.core.model.BlockEvaluator;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;

/**
 * A response as a function of standard normal space, evaluated in blocks on the calling thread. It
 * counts its evaluations and watches the deadline.
 */
public final class StandardResponse {
  private static final int BLOCK = 256;

  private final JointDistribution joint;
  private final BlockEvaluator evaluator;
  private final Deadline deadline;
  private final double[][] standard;
  private final double[][] physical;
  private final double[] block = new double[BLOCK];
  private long evaluations;

  public StandardResponse(JointDistribution joint, Response response, Deadline deadline) {
    this.joint = joint;
    this.deadline = deadline;
    evaluator = response.blockEvaluator(BLOCK);
    standard = new double[joint.dimension()][BLOCK];
    physical = new double[joint.dimension()][BLOCK];
  }

  public int dimension() {
    return standard.length;
  }

  public long evaluations() {
    return evaluations;
  }

  /**
   * The values at the points {@code columns[i][point]}; NaN where there is no finite value.
   *
   * @throws org.betacalc.core.AnalysisException if the deadline has passed
   */
  public double[] at(double[][] columns) {
    double[] values = new double[columns[0].length];
    for (int first = 0; first < values.length; first += BLOCK) {
      deadline.check("the integration");
      int count = Math.min(BLOCK, values.length - first);
      for (int i = 0; i < standard.length; i++) {
        System.arraycopy(columns[i], first, standard[i], 0, count);
      }
      joint.toPhysical(standard, physical, count);
      evaluator.evaluate(physical, block, count);
      for (int point = 0; point < count; point++) {
        values[first + point] = Double.isFinite(block[point]) ? block[point] : Double.NaN;
      }
    }
    evaluations += values.length;
    return values;
  }

  /** The values at {@code origin + t·direction}, for each t of {@code steps}. */
  public double[] along(double[] origin, double[] direction, double... steps) {
    double[][] columns = new double[origin.length][steps.length];
    for (int i = 0; i < origin.length; i++) {
      for (int point = 0; point < steps.length; point++) {
        columns[i][point] = origin[i] + steps[point] * direction[i];
      }
    }
    return at(columns);
  }
}
