package org.betacalc.sheets.assessment;

import java.util.Optional;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.sheets.call.Outcome;
import org.betacalc.sheets.workbook.Value;

/** What one method says of a margin: an index, or why it gives none. */
public sealed interface Estimate {
  /** The methods that are set side by side. */
  enum Method {
    FORM("FORM"),
    SORM("SORM"),
    SIMULATION("Simulation");

    private final String title;

    Method(String title) {
      this.title = title;
    }

    public String title() {
      return title;
    }
  }

  Method method();

  /** What a cell function that gives an index has come to. */
  static Estimate ofIndex(Method method, Outcome outcome) {
    return outcome.value() instanceof Value.Numeric beta
        ? new Answer(method, beta.number(), StandardNormal.cdf(-beta.number()), Optional.empty())
        : new Refusal(method, outcome.problem().orElseThrow());
  }

  /** An index and its probability of failure. */
  record Answer(Method method, double beta, double pf, Optional<Sampling> sampling)
      implements Estimate {}

  /** The method gives no answer; {@code reason} has the cell, the cause and the cure. */
  record Refusal(Method method, String reason) implements Estimate {}

  /** How a simulation went, with the 95% interval of its probability of failure. */
  record Sampling(String technique, double lowerPf, double upperPf, long evaluations) {
    public double lowerBeta() {
      return -StandardNormal.quantile(upperPf);
    }

    /** Infinite if the interval reaches down to a probability of 0. */
    public double upperBeta() {
      return -StandardNormal.quantile(lowerPf);
    }
  }
}
