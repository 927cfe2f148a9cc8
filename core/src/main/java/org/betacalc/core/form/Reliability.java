package org.betacalc.core.form;

import java.util.List;
import java.util.stream.Stream;
import org.betacalc.core.distribution.StandardNormal;

/**
 * A probability of failure, kept as its index so that it is accurate near 0 and near 1.
 *
 * @param beta the generalized index −Φ⁻¹(Pf); −∞ if failure is certain
 * @param warnings what to beware of, in an engineer's words
 */
public record Reliability(double beta, List<String> warnings) {
  public Reliability {
    warnings = List.copyOf(warnings);
  }

  /** Φ(−β). */
  public double failureProbability() {
    return StandardNormal.cdf(-beta);
  }

  /** The same index, with earlier warnings put first. */
  Reliability after(List<String> earlier) {
    return new Reliability(
        beta, Stream.concat(earlier.stream(), warnings.stream()).distinct().toList());
  }
}
