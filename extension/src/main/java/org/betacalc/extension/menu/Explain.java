package org.betacalc.extension.menu;

import static org.betacalc.extension.dialog.Dialog.MARGIN;

import java.util.ArrayList;
import java.util.List;
import org.betacalc.extension.dialog.Dialog;
import org.betacalc.extension.dialog.Progress;
import org.betacalc.sheets.analysis.Answer;
import org.betacalc.sheets.analysis.Scrutiny;
import org.betacalc.sheets.analysis.variables.VariablesQuestion;
import org.betacalc.sheets.call.Outcome;
import org.betacalc.sheets.call.WrittenCall;
import org.betacalc.sheets.functions.Catalogue;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Figures;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;

/** "Explain this cell": what MODEL_WHY says of it, and which variables it depends on. */
final class Explain {
  private static final int WIDTH = 300;
  private static final int HEIGHT = 130;
  private static final int DIGITS = 5;

  private Explain() {}

  static void run(ActiveBook book) {
    CellAddress cell = book.selectedCell();
    String title = "Explain " + book.view().label(cell);
    book.window()
        .withProgress(title, progress -> explanation(book, cell, progress))
        .ifPresent(
            text -> {
              try (Dialog dialog = book.window().dialog(title, WIDTH, HEIGHT)) {
                dialog.page(
                    new Dialog.Box(MARGIN, MARGIN, WIDTH - 2 * MARGIN, HEIGHT - MARGIN), text);
                dialog.closeButton();
                dialog.show();
              }
            });
  }

  private static String explanation(ActiveBook book, CellAddress cell, Progress progress) {
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(book.view().label(cell) + " shows " + book.view().value(cell).describe() + ".");
    progress.show("Reading the formulas", 0);
    List<WrittenCall> calls = book.calls(progress, cell);
    calls.stream()
        .map(call -> call.function().name() + ": " + call.function().help())
        .distinct()
        .forEach(paragraphs::add);
    if (!calls.isEmpty()) {
      progress.show("Checking the result", 0.3);
      Outcome why =
          ActiveBook.engine(progress)
              .evaluate(
                  book.view(),
                  Catalogue.named("MODEL_WHY"),
                  List.of(new Input.Cells(RangeAddress.of(cell))));
      String remarks = why.problem().orElse(TypedText.asText(why.value()));
      paragraphs.add(
          remarks.equals("OK") ? "There is nothing to beware of." : Menu.sentence(remarks));
    }
    if (book.view().value(cell) instanceof Value.Fault && !calls.isEmpty()) {
      return String.join("\n\n", paragraphs);
    }
    CellAddress result = ActiveBook.subject(calls, cell);
    paragraphs.add(
        variables(
            book.view().label(result),
            book.ask(progress, new VariablesQuestion(result), Scrutiny.NONE)));
    return String.join("\n\n", paragraphs);
  }

  private static String variables(
      String place, Answer<List<VariablesQuestion.Description>> answer) {
    if (answer.problem().isPresent()) {
      return Menu.sentence(answer.problem().get());
    }
    var text = new StringBuilder(place + " depends on these random variables:");
    for (VariablesQuestion.Description v : answer.result().orElseThrow()) {
      text.append(
          "\n  • %s (%s): %s, mean %s, sd %s"
              .formatted(
                  v.name(), v.place(), v.distribution(), written(v.mean()), written(v.sd())));
    }
    return text.toString();
  }

  private static String written(double number) {
    return Double.isFinite(number) ? Figures.of(number, DIGITS) : Value.of(number).describe();
  }
}
