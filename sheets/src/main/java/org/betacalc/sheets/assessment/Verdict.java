package org.betacalc.sheets.assessment;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.betacalc.sheets.assessment.Estimate.Index;
import org.betacalc.sheets.assessment.Estimate.Refusal;

/**
 * Whether a margin reaches its target, and why. It is OK only if every method shows so, and nothing
 * puts the model in doubt.
 */
public record Verdict(Grade grade, String reason) {
  /** From best to worst. */
  public enum Grade {
    OK("OK"),
    CHECK("CHECK"),
    NO_ANSWER("NO ANSWER"),
    NOT_OK("NOT OK");

    private final String word;

    Grade(String word) {
      this.word = word;
    }

    public String word() {
      return word;
    }
  }

  /** The verdict on these estimates, given the warnings that could make all of them unsafe. */
  public static Verdict of(List<Estimate> estimates, List<String> doubts, double target) {
    String refusing = methods(estimates, estimate -> estimate instanceof Refusal);
    String reaching = methods(estimates, e -> e instanceof Index a && a.beta() >= target);
    String missing = methods(estimates, e -> e instanceof Index a && !(a.beta() >= target));
    if (reaching.isEmpty() && missing.isEmpty()) {
      return new Verdict(Grade.NO_ANSWER, ((Refusal) estimates.get(0)).reason());
    }
    if (reaching.isEmpty()) {
      return new Verdict(Grade.NOT_OK, "the index is below the target by " + missing);
    }
    if (!missing.isEmpty()) {
      return new Verdict(
          Grade.CHECK,
          "the methods disagree: the target is reached by %s but not by %s"
              .formatted(reaching, missing));
    }
    if (!doubts.isEmpty()) {
      return new Verdict(
          Grade.CHECK,
          "the target is reached by %s, but a warning puts that in doubt".formatted(reaching));
    }
    if (!refusing.isEmpty()) {
      return new Verdict(
          Grade.CHECK,
          "the target is reached by %s, but there is no answer from %s"
              .formatted(reaching, refusing));
    }
    if (estimates.stream().anyMatch(estimate -> isTooCloseToCall((Index) estimate, target))) {
      return new Verdict(
          Grade.CHECK, "the target lies within the 95% interval of the simulated index");
    }
    return new Verdict(Grade.OK, "the target is reached by " + reaching);
  }

  private static boolean isTooCloseToCall(Index answer, double target) {
    return answer.sampling().filter(sampling -> sampling.lowerBeta() < target).isPresent();
  }

  private static String methods(List<Estimate> estimates, Predicate<Estimate> wanted) {
    return estimates.stream()
        .filter(wanted)
        .map(estimate -> estimate.method().title().replace("Simulation", "simulation"))
        .collect(Collectors.joining(", "))
        .replaceFirst(", (\\w+)$", " and $1");
  }
}
