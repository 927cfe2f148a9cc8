package org.betacalc.sheets.excel.report;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.betacalc.sheets.Engine;
import org.betacalc.sheets.assessment.Target;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.WorkbookView;

/**
 * How margins are assessed.
 *
 * @param target the index that every margin must reach; empty to take the workbook's or the default
 * @param timeLimit for each method on each margin; empty to take the workbook's or the default
 */
public record ReportSettings(
    OptionalDouble target,
    long seed,
    Optional<Duration> timeLimit,
    Progress progress,
    BooleanSupplier cancelled) {

  /** Hears of each step as it starts. */
  @FunctionalInterface
  public interface Progress {
    void starting(double fractionDone, String step);
  }

  public static ReportSettings withDefaults() {
    return new ReportSettings(
        OptionalDouble.empty(), 1, Optional.empty(), (fraction, step) -> {}, () -> false);
  }

  public ReportSettings withTarget(double beta) {
    return new ReportSettings(
        OptionalDouble.of(Target.requirePlausible(beta)), seed, timeLimit, progress, cancelled);
  }

  public ReportSettings withSeed(long newSeed) {
    return new ReportSettings(target, newSeed, timeLimit, progress, cancelled);
  }

  public ReportSettings withTimeLimit(Duration limit) {
    return new ReportSettings(target, seed, Optional.of(limit), progress, cancelled);
  }

  public ReportSettings withProgress(Progress listener) {
    return new ReportSettings(target, seed, timeLimit, listener, cancelled);
  }

  /** Work ends with a {@link CancellationException} soon after {@code isCancelled} is true. */
  public ReportSettings withCancel(BooleanSupplier isCancelled) {
    return new ReportSettings(target, seed, timeLimit, progress, isCancelled);
  }

  /** The engine, held to this time limit and open to cancelling. */
  public Engine applyTo(Engine engine) {
    return timeLimit.map(engine::withTimeLimit).orElse(engine).withCancel(cancelled);
  }

  /** The target of a margin: the one given here, else the workbook's. */
  Target targetOf(WorkbookView workbook, CellAddress margin) {
    return target.isPresent() ? Target.given(target.getAsDouble()) : Target.of(workbook, margin);
  }

  void step(double fractionDone, String step) {
    checkCancelled();
    progress.starting(fractionDone, step);
  }

  void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("cancelled");
    }
  }
}
