package org.betacalc.core.moments;

import java.util.List;

/**
 * An estimated moment.
 *
 * @param evaluations how often the response was evaluated
 * @param warnings what to beware of, in an engineer's words
 */
public record MomentEstimate(double value, long evaluations, List<String> warnings) {
  public MomentEstimate {
    warnings = List.copyOf(warnings);
  }
}
