package org.betacalc.core.form;

import java.util.Arrays;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.internal.algebra.Vectors;

/** The points α·u ≥ β of standard normal space: the failure set of a linearised margin. */
public final class HalfSpace {
  private final double beta;
  private final double[] alpha;

  private HalfSpace(double beta, double[] alpha) {
    this.beta = beta;
    this.alpha = alpha;
  }

  /**
   * The half-space beyond a plane.
   *
   * @param beta the signed distance of the plane from the origin
   * @param normal points into the half-space; its length does not matter
   */
  public static HalfSpace of(double beta, double[] normal) {
    double length = Vectors.norm(normal);
    if (!Double.isFinite(beta) || !Double.isFinite(length) || length == 0) {
      throw new InvalidInputException(
          "a half-space needs a finite distance and a direction, not "
              + beta
              + " and "
              + Arrays.toString(normal));
    }
    return new HalfSpace(beta, Vectors.unit(normal));
  }

  public double beta() {
    return beta;
  }

  /** The unit normal. */
  public double[] alpha() {
    return alpha.clone();
  }

  /** Φ(−β). */
  public double probability() {
    return StandardNormal.cdf(-beta);
  }

  /** α·α′, the correlation of the two linearised margins. */
  public double correlation(HalfSpace other) {
    return Math.max(-1, Math.min(1, Vectors.dot(alpha, other.alpha)));
  }

  /** The other side of the plane. */
  public HalfSpace complement() {
    return new HalfSpace(-beta, Vectors.times(-1, alpha));
  }
}
