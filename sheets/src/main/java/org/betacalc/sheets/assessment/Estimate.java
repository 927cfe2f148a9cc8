package org.betacalc.sheets.assessment;

import java.util.Locale;
import java.util.Optional;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.simulation.FailureEstimate;
import org.betacalc.sheets.analysis.Answer;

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

  /** What a question for an index has come to. */
  static Estimate ofIndex(Method method, Answer<Double> answer) {
    return answer
        .result()
        .<Estimate>map(beta -> new Index(method, beta, StandardNormal.cdf(-beta), Optional.empty()))
        .orElseGet(() -> new Refusal(method, answer.problem().orElseThrow()));
  }

  /** What a simulation has come to; its index is −∞ if failure is certain. */
  static Estimate ofSimulation(Answer<FailureEstimate> answer) {
    if (!(answer instanceof Answer.Given<FailureEstimate> given)) {
      return new Refusal(Method.SIMULATION, answer.problem().orElseThrow());
    }
    FailureEstimate found = given.value();
    var sampling =
        new Sampling(
            found.method().name().toLowerCase(Locale.ROOT),
            found.lower(),
            found.upper(),
            found.evaluations());
    return new Index(
        Method.SIMULATION,
        Double.isFinite(found.beta()) ? found.beta() : Double.NEGATIVE_INFINITY,
        found.probability(),
        Optional.of(sampling));
  }

  /** An index and its probability of failure. */
  record Index(Method method, double beta, double pf, Optional<Sampling> sampling)
      implements Estimate {}

  /** The method gives no answer; {@code reason} has the cell, the cause and the cure. */
  record Refusal(Method method, String reason) implements Estimate {}

  /** How a simulation went, with the 95% interval of its probability of failure. */
  record Sampling(String technique, double lowerPf, double upperPf, long evaluations) {
    public double lowerBeta() {
      return -StandardNormal.quantile(upperPf);
    }
  }
}
