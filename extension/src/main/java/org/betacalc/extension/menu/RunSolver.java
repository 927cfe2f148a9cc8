package org.betacalc.extension.menu;

import com.sun.star.table.CellHoriJustify;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.betacalc.core.InvalidInputException;
import org.betacalc.extension.dialog.Dialog;
import org.betacalc.extension.dialog.Progress;
import org.betacalc.sheets.solver.Batch;
import org.betacalc.sheets.solver.InputRow;
import org.betacalc.sheets.solver.InputTable;
import org.betacalc.sheets.solver.ResultTable;
import org.betacalc.sheets.solver.SolverRun;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;

/** "Run outside solver": a run for each selected row, and a new sheet of the results. */
final class RunSolver {
  private static final String TITLE = "Run outside solver";
  private static final int COLUMN_WIDTH = 3_200;

  private record Request(Batch batch, InputTable inputs) {}

  private RunSolver() {}

  static void run(ActiveBook book) {
    RangeAddress selected =
        book.selection().orElseThrow(() -> new SheetException("select the table of inputs first"));
    book.requireRoomForSheet();
    ask(book, selected)
        .flatMap(request -> book.window().withProgress(TITLE, progress -> solve(request, progress)))
        .ifPresent(results -> show(book, results));
  }

  private static Optional<Request> ask(ActiveBook book, RangeAddress selected) {
    List<InputRow> lines = InputRow.of(book.view(), selected);
    RangeAddress whole =
        selected.size() == 1 ? book.view().arrayAround(selected.first()) : selected;
    Path base = book.file().map(Path::getParent).orElse(Path.of(System.getProperty("user.home")));
    try (Dialog dialog = book.window().dialog(TITLE, SolverDialog.WIDTH, SolverDialog.HEIGHT)) {
      var form = new SolverDialog(dialog, book.view().label(whole));
      while (dialog.show()) {
        try {
          Batch batch = form.batch(base);
          return Optional.of(
              new Request(batch, InputTable.of(lines, List.of(), batch.job().deck())));
        } catch (IOException
            | InvalidInputException
            | InvalidPathException
            | SheetException refusal) {
          book.window().warn(Menu.sentence(String.valueOf(refusal.getMessage())));
        }
      }
      return Optional.empty();
    }
  }

  private static ResultTable solve(Request request, Progress progress) {
    progress.show("Running the solver", 0);
    var observer =
        new Batch.Observer() {
          @Override
          public void ended(int row, SolverRun run, int done, int total) {
            progress.show(done + " of " + total + " runs have ended", (double) done / total);
          }

          @Override
          public boolean isCancelled() {
            return progress.isCancelled();
          }
        };
    try {
      return request.batch().run(request.inputs(), observer);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure.getMessage(), failure);
    }
  }

  private static void show(ActiveBook book, ResultTable results) {
    book.change(
        TITLE, () -> book.addSheet("Solver results", sheet -> write(book, sheet, results.rows())));
    if (results.failures() > 0) {
      book.window()
          .warn(
              "%s of %s rows failed and show #N/A. The last column says why."
                  .formatted(results.failures(), results.runs().size()));
    }
  }

  private static void write(ActiveBook book, int sheet, List<List<Value>> rows) {
    var writer = new SheetWriter(book);
    int status = rows.get(0).size() - 1;
    var table = new RangeAddress(sheet, 0, 0, rows.size() - 1, status);
    writer.values(table, rows);
    writer.width(table, COLUMN_WIDTH);
    writer.header(new RangeAddress(sheet, 0, 0, 0, status));
    writer.style(
        new RangeAddress(sheet, 0, 0, 0, status - 1), Map.of("HoriJustify", CellHoriJustify.RIGHT));
    writer.indent(new RangeAddress(sheet, 0, status, table.lastRow(), status));
  }
}
