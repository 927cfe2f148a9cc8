package org.betacalc.core.form;

import java.util.stream.IntStream;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.distribution.Family;
import org.betacalc.core.model.JointDistribution;

/**
 * The space of the first order second moment method, in which only means and covariances count: x =
 * M + DLu (Der Kiureghian and Liu 1985, eqs. 3-9). {@link Form#solve} on it gives the index of
 * Hasofer and Lind.
 */
public final class Fosm {
  private Fosm() {}

  /**
   * The linear map to variables with these moments.
   *
   * @param correlation the matrix of Pearson coefficients
   */
  public static JointDistribution space(double[] means, double[] sds, double[][] correlation) {
    if (means.length != sds.length) {
      throw new InvalidInputException(
          "there are " + means.length + " means but " + sds.length + " sds");
    }
    return Nataf.withNormalCorrelation(
        IntStream.range(0, means.length)
            .mapToObj(i -> Family.NORMAL.withMoments(means[i], sds[i]))
            .toList(),
        correlation);
  }
}
