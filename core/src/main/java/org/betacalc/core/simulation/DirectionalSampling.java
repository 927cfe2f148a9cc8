package org.betacalc.core.simulation;

import org.apache.commons.numbers.gamma.RegularizedGamma;
import org.betacalc.core.internal.sampling.Block;
import org.betacalc.core.internal.sampling.RandomStream;

/**
 * Directional simulation: the squared radius of a standard normal vector is χ², so each random ray
 * gives an estimate.
 *
 * @param beta the distance at which the event is known to begin, or 0
 */
record DirectionalSampling(Event event, double beta) implements Estimator {
  private static final int RAYS = 64;
  private static final double REACH = 7;

  @Override
  public Method method() {
    return Method.DIRECTIONAL;
  }

  @Override
  public Tally run(RandomStream draws, Block block) {
    int dimension = block.u.length;
    double[][] directions = new double[dimension][RAYS];
    draws.normals(directions, RAYS);
    for (int ray = 0; ray < RAYS; ray++) {
      double square = 0;
      for (double[] column : directions) {
        square += column[ray] * column[ray];
      }
      for (double[] column : directions) {
        column[ray] /= Math.sqrt(square);
      }
    }
    var tally = new Tally();
    var integral =
        new LineIntegral(
            block,
            new double[dimension][RAYS],
            directions,
            k -> event.holds(block.values[k]),
            tally);
    integral.integrate(
        0,
        Math.hypot(beta, Math.sqrt(dimension)) + REACH,
        r -> RegularizedGamma.Q.value(dimension / 2.0, r * r / 2));
    for (int ray = 0; ray < RAYS; ray++) {
      tally.add(integral.probabilities[ray] / unit(), integral.undefined[ray] / unit());
    }
    return tally;
  }

  @Override
  public long leastEstimates() {
    return 1_024;
  }

  @Override
  public double unit() {
    return Math.exp(-beta * beta / 2);
  }
}
