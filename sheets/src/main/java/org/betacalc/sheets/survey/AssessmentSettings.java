package org.betacalc.sheets.survey;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.betacalc.sheets.Engine;
import org.betacalc.sheets.analysis.statistics.Samples;
import org.betacalc.sheets.assessment.Target;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.WorkbookView;

/**
 * How margins are assessed.
 *
 * @param target the index that every margin must reach; empty to take the workbook's or the default
 * @param timeLimit for each method on each margin; empty to take the workbook's or the default
 */
public record AssessmentSettings(
    Notation notation,
    OptionalDouble target,
    long seed,
    Optional<Duration> timeLimit,
    Progress progress,
    BooleanSupplier cancelled) {

  /** How a range is written for the reader. */
  @FunctionalInterface
  public interface Notation {
    String of(WorkbookView workbook, RangeAddress range);
  }

  /** Hears of each step as it starts. */
  @FunctionalInterface
  public interface Progress {
    void starting(double fractionDone, String step);
  }

  public static AssessmentSettings withDefaults(Notation notation) {
    return new AssessmentSettings(
        notation,
        OptionalDouble.empty(),
        Samples.DEFAULT_SEED,
        Optional.empty(),
        (fraction, step) -> {},
        () -> false);
  }

  public AssessmentSettings withTarget(double beta) {
    return new AssessmentSettings(
        notation,
        OptionalDouble.of(Target.requirePlausible(beta)),
        seed,
        timeLimit,
        progress,
        cancelled);
  }

  public AssessmentSettings withSeed(long newSeed) {
    return new AssessmentSettings(notation, target, newSeed, timeLimit, progress, cancelled);
  }

  public AssessmentSettings withTimeLimit(Duration limit) {
    return new AssessmentSettings(notation, target, seed, Optional.of(limit), progress, cancelled);
  }

  public AssessmentSettings withProgress(Progress listener) {
    return new AssessmentSettings(notation, target, seed, timeLimit, listener, cancelled);
  }

  /** Work ends with a {@link CancellationException} soon after {@code isCancelled} is true. */
  public AssessmentSettings withCancel(BooleanSupplier isCancelled) {
    return new AssessmentSettings(notation, target, seed, timeLimit, progress, isCancelled);
  }

  /** The engine, held to this time limit and open to cancelling. */
  public Engine applyTo(Engine engine) {
    return timeLimit.map(engine::withTimeLimit).orElse(engine).withCancel(cancelled);
  }

  /** The target of a margin: the one given here, else the workbook's. */
  Target targetOf(WorkbookView workbook, CellAddress margin) {
    return target.isPresent() ? Target.given(target.getAsDouble()) : Target.of(workbook, margin);
  }

  public void step(double fractionDone, String step) {
    checkCancelled();
    progress.starting(fractionDone, step);
  }

  public void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("cancelled");
    }
  }
}
