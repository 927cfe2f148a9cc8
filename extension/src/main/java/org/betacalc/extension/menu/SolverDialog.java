package org.betacalc.extension.menu;

import static org.betacalc.extension.dialog.Dialog.LINE;
import static org.betacalc.extension.dialog.Dialog.MARGIN;

import com.sun.star.awt.XListBox;
import com.sun.star.awt.XTextComponent;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.betacalc.extension.dialog.Dialog;
import org.betacalc.extension.dialog.Dialog.Box;
import org.betacalc.extension.document.Uno;
import org.betacalc.sheets.solver.Batch;
import org.betacalc.sheets.solver.Deck;
import org.betacalc.sheets.solver.Job;
import org.betacalc.sheets.solver.ResponsePattern;
import org.betacalc.sheets.solver.SolverCommand;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;

/** Asks how to run a solver. Nothing in it comes from the workbook, which may be a stranger's. */
final class SolverDialog {
  static final int WIDTH = 340;
  static final int HEIGHT = 214;
  private static final int LABEL_WIDTH = 136;
  private static final int GAP = 6;
  private static final List<ResponsePattern.Match> MATCHES =
      List.of(ResponsePattern.Match.values());

  private enum Field {
    DECK("Input file, with {{heading}} for a value", 1),
    COMMAND("Command, such as ccx -i model", 1),
    OUTPUT("Output file (empty: what it prints)", 1),
    RESPONSES(
        "Responses, one a line: a regular expression with the number in brackets, as in\nu:=umax = (\\S+)",
        3),
    COMPANIONS("Other files that it needs, one a line", 2),
    SECONDS("Time limit of one run, in seconds", 1),
    AT_ONCE("Runs side by side", 1);

    private final String label;
    private final int lines;

    Field(String label, int lines) {
      this.label = label;
      this.lines = lines;
    }
  }

  /** Kept until LibreOffice ends, so that a cancelled batch is resumed without typing. */
  private static final Map<Field, String> LAST_TYPED =
      new ConcurrentHashMap<>(
          Map.of(
              Field.SECONDS,
              "3600",
              Field.AT_ONCE,
              String.valueOf(Runtime.getRuntime().availableProcessors())));

  private final Map<Field, XTextComponent> fields = new EnumMap<>(Field.class);
  private final XListBox match;
  private int top = MARGIN;

  SolverDialog(Dialog dialog, String inputs) {
    dialog.label(
        new Box(MARGIN, top, WIDTH - 2 * MARGIN, 18),
        "The command runs once for each row of %s, with no shell, in a folder beside the input file. The results go to a new sheet."
            .formatted(inputs));
    top += 18 + GAP;
    for (Field field : Field.values()) {
      Box box = row(dialog, field.label, field.lines);
      Object control =
          field == Field.DECK
              ? dialog.add("FileControl", box, Map.of())
              : dialog.add("Edit", box, Map.of("MultiLine", field.lines > 1));
      XTextComponent text = Uno.as(XTextComponent.class, control);
      text.setText(LAST_TYPED.getOrDefault(field, ""));
      fields.put(field, text);
    }
    List<String> matches =
        MATCHES.stream()
            .map(which -> "the " + which.name().toLowerCase(Locale.ROOT) + " one")
            .toList();
    match = dialog.list(row(dialog, "The match that counts", 1), matches, () -> {});
    dialog.acceptOrCancel("Run");
  }

  private Box row(Dialog dialog, String label, int lines) {
    int x = 2 * MARGIN + LABEL_WIDTH;
    var box = new Box(x, top, WIDTH - MARGIN - x, lines * LINE);
    dialog.label(new Box(MARGIN, top + 2, LABEL_WIDTH, box.height()), label);
    top += box.height() + GAP;
    return box;
  }

  /** What was typed. The deck is sought from {@code base}, other files from the deck's folder. */
  Batch batch(Path base) throws IOException {
    fields.forEach((field, text) -> LAST_TYPED.put(field, text.getText()));
    if (typed(Field.DECK).isEmpty() || typed(Field.RESPONSES).isEmpty()) {
      throw new SheetException("give the solver's input file and at least one response");
    }
    Deck deck = Deck.read(base.resolve(typed(Field.DECK)));
    Path folder = deck.file().resolveSibling("");
    List<ResponsePattern> responses = new ArrayList<>();
    for (String line : lines(Field.RESPONSES)) {
      String name = "response " + (responses.size() + 1);
      responses.add(ResponsePattern.parse(line, name, MATCHES.get(match.getSelectedItemPos())));
    }
    var job =
        new Job(
            deck,
            lines(Field.COMPANIONS).stream().map(String::strip).map(folder::resolve).toList(),
            SolverCommand.of(SolverCommand.split(typed(Field.COMMAND)), folder),
            typed(Field.OUTPUT),
            responses,
            Job.CALCULIX_ERROR);
    return new Batch(
        job,
        Batch.folderFor(deck),
        (int) number(Field.AT_ONCE, "the number of runs side by side"),
        Duration.ofMillis(Math.round(1000 * number(Field.SECONDS, "the time limit"))));
  }

  private String text(Field field) {
    return Objects.requireNonNull(fields.get(field)).getText();
  }

  private String typed(Field field) {
    return text(field).strip();
  }

  private List<String> lines(Field field) {
    return text(field).lines().filter(line -> !line.isBlank()).toList();
  }

  private double number(Field field, String what) {
    return TypedText.asNumber(Value.of(typed(field)), what, null);
  }
}
