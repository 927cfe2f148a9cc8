package org.betacalc.core.quadrature;

import org.betacalc.core.Deadline;
import org.betacalc.core.internal.sampling.BlockResponse;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;

/**
 * A response as a function of standard normal space, evaluated in blocks on the calling thread.
 *
 * @deprecated It was public only for other packages of BetaCalc. It keeps working, but gains
 *     nothing.
 */
@Deprecated
public final class StandardResponse {
  private final BlockResponse blocks;

  public StandardResponse(JointDistribution joint, Response response, Deadline deadline) {
    blocks = new BlockResponse(joint, response, deadline);
  }

  public int dimension() {
    return blocks.dimension();
  }

  public long evaluations() {
    return blocks.evaluations();
  }

  /** The values at the points {@code columns[i][point]}; NaN where there is no finite value. */
  public double[] at(double[][] columns) {
    return blocks.at(columns);
  }

  /** The values at {@code origin + t·direction}, for each t of {@code steps}. */
  public double[] along(double[] origin, double[] direction, double... steps) {
    return blocks.along(origin, direction, steps);
  }
}
