package org.betacalc.sheets.report;

import java.util.Optional;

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

  /** An index and its probability of failure. */
  record Answer(Method method, double beta, double pf, Optional<Sampling> sampling)
      implements Estimate {}

  /** The method gives no answer; {@code reason} has the cell, the cause and the cure. */
  record Refusal(Method method, String reason) implements Estimate {}

  /** How a simulation went, with the 95% interval of its probability of failure. */
  record Sampling(String technique, double lowerPf, double upperPf, long evaluations) {
    public double lowerBeta() {
      return MarginAnalysis.betaOf(upperPf);
    }

    /** Infinite if the interval reaches down to a probability of 0. */
    public double upperBeta() {
      return MarginAnalysis.betaOf(lowerPf);
    }
  }
}
