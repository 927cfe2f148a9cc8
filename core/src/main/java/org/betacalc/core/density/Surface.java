package org.betacalc.core.density;

import org.betacalc.core.Deadline;
import org.betacalc.core.internal.sampling.BlockResponse;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;

/** The response over standard normal space, with its gradient. */
final class Surface {
  private final JointDistribution joint;
  private final Response response;
  private final BlockResponse standard;

  Surface(JointDistribution joint, Response response, Deadline deadline) {
    this.joint = joint;
    this.response = response;
    standard = new BlockResponse(joint, response, deadline);
  }

  int dimension() {
    return joint.dimension();
  }

  long evaluations() {
    return standard.evaluations();
  }

  double[] along(double[] origin, double[] direction, double... steps) {
    return standard.along(origin, direction, steps);
  }

  double[] gradient(double[] u) {
    JointDistribution.Tangent tangent = joint.tangentAt(u);
    double[] gradient = new double[u.length];
    response.valueAndGradient(tangent.physical(), gradient);
    return tangent.pullBack(gradient);
  }
}
