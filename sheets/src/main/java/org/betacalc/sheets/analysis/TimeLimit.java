package org.betacalc.sheets.analysis;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.betacalc.core.Deadline;
import org.betacalc.sheets.compiler.trace.ParsedFormulas;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.DefinedName;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;
import org.jspecify.annotations.Nullable;

/** How long one call may take: as the host says, else as the workbook says, else 10 seconds. */
final class TimeLimit {
  private static final String DEFINED_NAME = "BETACALC_SECONDS";
  private static final Duration DEFAULT = Duration.ofSeconds(10);
  private static final double LEAST_SECONDS = 0.1;
  private static final double MOST_SECONDS = 86_400;

  /** A method stops at this share of the limit, and winds up with what it has. */
  private static final double WORKING_SHARE = 0.95;

  /** At this share everything stops, winding up included. */
  private static final double FINAL_SHARE = 1.1;

  private final long start = System.nanoTime();
  private final WorkbookView workbook;
  private final BooleanSupplier cancelled;
  private @Nullable Duration limit;
  private boolean reading;

  TimeLimit(WorkbookView workbook, @Nullable Duration limit, BooleanSupplier cancelled) {
    this.workbook = workbook;
    this.limit = limit;
    this.cancelled = cancelled;
  }

  Duration limit() {
    if (limit == null) {
      reading = true;
      try {
        limit =
            workbook.names().stream()
                .filter(name -> name.name().equalsIgnoreCase(DEFINED_NAME))
                .findFirst()
                .map(this::read)
                .orElse(DEFAULT);
      } finally {
        reading = false;
      }
    }
    return limit;
  }

  boolean isMostlyLeft() {
    return elapsed() < limit().toNanos() / 2;
  }

  boolean isCancelled() {
    return cancelled.getAsBoolean();
  }

  /** For any thread. */
  Deadline deadline() {
    long working = (long) (WORKING_SHARE * (double) limit().toNanos());
    return Deadline.after(Duration.ofNanos(working - elapsed())).orWhen(cancelled);
  }

  /** For the calling thread alone. It spares a quick call the look at the workbook's names. */
  Deadline lazyDeadline() {
    return lazyAt(WORKING_SHARE);
  }

  /** Does the work of a call, and stops whatever part of it is still running after the limit. */
  <T> T enforce(Supplier<T> work) {
    return lazyAt(FINAL_SHARE).govern(work);
  }

  private Deadline lazyAt(double share) {
    return Deadline.none()
        .orWhen(cancelled)
        .orWhen(
            () -> {
              double elapsed = (double) elapsed();
              return elapsed > LEAST_SECONDS * 1e9
                  && !reading
                  && elapsed > share * (double) limit().toNanos();
            });
  }

  private long elapsed() {
    return System.nanoTime() - start;
  }

  private Duration read(DefinedName name) {
    Optional<CellAddress> cell = ParsedFormulas.cellOf(name, workbook);
    Value value = cell.map(workbook::value).orElse(Value.of(name.formula()));
    double seconds = TypedText.asNumber(value, "the name " + DEFINED_NAME, cell.orElse(null));
    if (seconds < LEAST_SECONDS || seconds > MOST_SECONDS) {
      throw new SheetException(
          cell.orElse(null),
          "the time limit " + DEFINED_NAME + " must be from 0.1 to 86400 seconds");
    }
    return Duration.ofNanos((long) (seconds * 1e9));
  }
}
