package org.betacalc.core.form;

import java.util.List;

/**
 * Bounds on a probability of failure.
 *
 * @param warnings what to beware of, in an engineer's words
 */
public record ProbabilityBounds(double lower, double upper, List<String> warnings) {
  public ProbabilityBounds {
    warnings = List.copyOf(warnings);
  }
}
