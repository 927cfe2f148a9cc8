package org.betacalc.extension.menu;

import java.util.ArrayList;
import java.util.List;
import org.betacalc.extension.dialog.Progress;
import org.betacalc.sheets.call.Outcome;
import org.betacalc.sheets.functions.Catalogue;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;

/** "Analyse this cell": adds a sheet of live results for a margin. */
final class Analyse {
  private Analyse() {}

  static void run(ActiveBook book) {
    CellAddress cell = book.selectedCell();
    book.requireRoomForSheet();
    String title = "Analyse " + book.view().label(cell);
    book.window()
        .withProgress(title, progress -> rehearse(book, cell, progress))
        .ifPresent(plan -> book.change(title, () -> insert(book, plan)));
  }

  /** Makes the sheet's calls where they can be cancelled. Its cells then find them remembered. */
  private static ResultSheet.Plan rehearse(ActiveBook book, CellAddress cell, Progress progress) {
    progress.show("Reading the formulas", 0);
    CellAddress margin = ActiveBook.subject(book.calls(progress, cell), cell);

    ActiveBook.engine(progress)
        .problemAsMargin(book.view(), margin)
        .ifPresent(
            problem -> {
              throw new SheetException(problem);
            });
    List<Input> inputs = List.of(new Input.Cells(RangeAddress.of(margin)));
    List<String> remarks = new ArrayList<>();
    for (ResultSheet.Method method : ResultSheet.METHODS) {
      progress.show(method.title(), 0.2 * (1 + remarks.size()));
      Outcome outcome =
          ActiveBook.engine(progress)
              .explain(book.view(), Catalogue.named(method.function()), inputs);
      remarks.add(remarksOn(outcome));
    }
    remarks.add(remarksOn(book.evaluate(progress, "CHECK_VERDICT", margin)));
    progress.show("Histogram", 0.8);
    book.evaluate(progress, "SIM_HISTOGRAM", margin, new Input.Single(Value.of(ResultSheet.BINS)));
    Outcome variables = book.evaluate(progress, "MODEL_VARIABLES", margin);
    return new ResultSheet.Plan(margin, variables.rows().size() - 1, remarks);
  }

  private static String remarksOn(Outcome outcome) {
    return outcome.problem().orElse(String.join(". Also: ", outcome.warnings()));
  }

  private static void insert(ActiveBook book, ResultSheet.Plan plan) {
    int sheet =
        book.addSheet(
            "Analysis " + plan.margin().a1(),
            added -> new ResultSheet(book, added, plan).writeCells());
    new ResultSheet(book, sheet, plan).insertCharts();
  }
}
