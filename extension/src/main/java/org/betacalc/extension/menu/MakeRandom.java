package org.betacalc.extension.menu;

import java.math.BigDecimal;
import org.betacalc.extension.document.UnoWorkbook;
import org.betacalc.sheets.compiler.syntax.Lexer;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;
import org.jspecify.annotations.Nullable;

/** "Make this cell random": wraps the cell's content in an RV call, as its mean. */
final class MakeRandom {
  private static final String RV = SheetWriter.function("RV");

  private MakeRandom() {}

  static void run(ActiveBook book) {
    CellAddress cell = book.selectedCell();
    book.requireWritable(cell);
    UnoWorkbook view = book.view();
    String formula = view.formula(cell);
    if (formula != null && formula.startsWith("{")) {
      throw new SheetException(cell, "the cell is part of an array formula; choose an input cell");
    }
    if (formula != null && Lexer.calls(formula, view.dialect(), name -> name.startsWith(RV))) {
      throw new SheetException(cell, "the cell is random already; edit its formula to change it");
    }
    double mean = TypedText.asNumber(view.value(cell), "the cell", cell);
    if (formula != null && view.value(cell) instanceof Value.Text) {
      throw new SheetException(cell, "the formula gives a text; choose a cell with a number");
    }
    VariableDialog.ask(book.window(), view.label(cell), mean)
        .ifPresent(
            choice ->
                book.change(
                    "Make " + cell.a1() + " random",
                    () -> view.cell(cell).setFormula(call(choice, mean, formula))));
  }

  /** With a coefficient of variation, the sd follows a mean that is a formula. */
  private static String call(VariableDialog.Choice choice, double shown, @Nullable String formula) {
    String mean = formula == null ? written(shown).toString() : formula.substring(1);
    String sd;
    if (!choice.relative()) {
      sd = written(choice.spread()).toString();
    } else if (formula == null) {
      sd = written(choice.spread()).multiply(written(shown).abs()).stripTrailingZeros().toString();
    } else {
      sd = written(choice.spread()) + "*ABS(" + mean + ")";
    }
    String name = choice.name().isEmpty() ? "" : ";" + SheetWriter.quoted(choice.name());
    return "=%s(%s;%s;%s%s)"
        .formatted(RV, SheetWriter.quoted(choice.family().label()), mean, sd, name);
  }

  private static BigDecimal written(double number) {
    return BigDecimal.valueOf(number);
  }
}
