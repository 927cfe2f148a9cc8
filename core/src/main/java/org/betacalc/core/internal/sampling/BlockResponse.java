package org.betacalc.core.internal.sampling;

import java.util.Arrays;
import org.betacalc.core.Deadline;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;

/**
 * A response as a function of standard normal space, evaluated in blocks on the calling thread. It
 * counts its evaluations and watches the deadline.
 */
public final class BlockResponse {

  private final Deadline deadline;

  private final Block block;
  private long evaluations;

  public BlockResponse(JointDistribution joint, Response response, Deadline deadline) {

    this.deadline = deadline;
    block = new Block(joint, response);
  }

  public int dimension() {
    return block.u.length;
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
    double[] values = block.atStandard(columns, () -> deadline.check("the integration"));
    Arrays.setAll(values, point -> Double.isFinite(values[point]) ? values[point] : Double.NaN);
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
