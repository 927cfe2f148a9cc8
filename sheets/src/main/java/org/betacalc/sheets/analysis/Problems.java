package org.betacalc.sheets.analysis;

import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.InvalidInputException;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;
import org.jspecify.annotations.Nullable;

/** Turns whatever goes wrong in a call into a spreadsheet error with its explanation. */
public final class Problems {
  private Problems() {}

  /** What {@code work} gives, or its failure, laid at {@code caller} unless it names a cell. */
  static <T> T guard(
      WorkbookView workbook,
      @Nullable CellAddress caller,
      Supplier<T> work,
      BiFunction<Value.Fault, String, T> failure) {
    SheetException problem;
    try {
      return work.get();
    } catch (SheetException refusal) {
      problem = refusal;
    } catch (AnalysisException | InvalidInputException refusal) {
      problem = inSheet(refusal);
    } catch (StackOverflowError | OutOfMemoryError exhausted) {
      problem =
          new SheetException(
              "the work needs more memory than Java has; make the model or the table smaller");
    } catch (RuntimeException bug) {
      String where = bug.getStackTrace().length == 0 ? "" : " at " + bug.getStackTrace()[0];
      problem =
          new SheetException(
              null, "BetaCalc failed (" + bug + where + "); please report this", Value.Fault.VALUE);
    }
    SheetException placed = caller == null ? problem : problem.at(caller);
    return failure.apply(problem.fault(), placed.explain(workbook));
  }

  /** A refusal of {@code core}, whose message is already in an engineer's words. */
  public static SheetException inSheet(RuntimeException refusal) {
    String message = SheetPhrases.in(String.valueOf(refusal.getMessage()));
    if (!(refusal instanceof AnalysisException analysis)) {
      return new SheetException(message);
    }
    return switch (analysis.reason()) {
      case NOT_APPLICABLE -> new SheetException(message);
      case NO_CONVERGENCE -> new SheetException(null, message, Value.Fault.NO_CONVERGENCE);
      case OUT_OF_TIME ->
          new SheetException(
              null,
              message + "; to allow longer, define the name BETACALC_SECONDS",
              Value.Fault.NO_CONVERGENCE);
    };
  }
}
