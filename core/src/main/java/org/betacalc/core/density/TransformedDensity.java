package org.betacalc.core.density;

import java.util.Arrays;
import org.betacalc.core.Deadline;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;

/**
 * The density and CDF of a response by change of variable (Kadry and El Hami 2015): f(y) = Σ
 * fₓ(x)/|h′(x)| over the roots of h(x) = y. The response need be neither monotone nor smooth.
 *
 * <p>With one variable the answer is good to about 1e-8, and with two to about 1e-6. With more, the
 * other variables are integrated by Sobol points. In every case a relative error above 1e-3 gives a
 * warning. The settings are immutable, and all work is done on the calling thread.
 */
public final class TransformedDensity {
  private final Deadline deadline;

  private TransformedDensity(Deadline deadline) {
    this.deadline = deadline;
  }

  /** With no time limit. */
  public static TransformedDensity withDefaults() {
    return new TransformedDensity(Deadline.none());
  }

  public TransformedDensity withDeadline(Deadline deadline) {
    return new TransformedDensity(deadline);
  }

  /** The density of the response at each of the values {@code at}. */
  public Ordinates density(JointDistribution joint, Response response, double... at) {
    return solve(joint, response, at, true);
  }

  /** P(y ≤ at) for each of the values. */
  public Ordinates cdf(JointDistribution joint, Response response, double... at) {
    return solve(joint, response, at, false);
  }

  private Ordinates solve(
      JointDistribution joint, Response response, double[] at, boolean isDensity) {
    if (joint.dimension() == 0) {
      throw new InvalidInputException("a distribution needs at least one random variable");
    }
    if (!Arrays.stream(at).allMatch(Double::isFinite)) {
      throw new InvalidInputException("the values asked for must be finite numbers");
    }
    var integration = new LineIntegration(new Surface(joint, response, deadline), isDensity);
    return new Ordinates(integration.at(at.clone()), joint.dimension());
  }
}
