package org.betacalc.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betacalc.extension.document.UnoWorkbook;
import org.betacalc.extension.tooling.office.Book;
import org.betacalc.extension.tooling.office.Demo;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.Value;
import org.junit.jupiter.api.Test;

/**
 * Makes inputs of other people's workbooks random, and holds MODEL_VALUE against Calc's own
 * recalculation in every cell that they move. The property betacalc.workbooks names their folder;
 * without it, that test is skipped and says so.
 */
class OutsideWorkbooksIT extends InCalc {
  private static final int ROUNDS = Integer.getInteger("betacalc.rounds", 1);
  private static final int INPUTS = 4;
  private static final int CANDIDATES = 10;
  private static final double LEAST_RIGHT = 0.95;
  private static final String NO_WORKBOOKS =
      "No outside workbooks were tried; name a folder of them with -Dbetacalc.workbooks=FOLDER";
  private static final String SHEET = "BetaCalc test";

  private final List<String> wrong = new ArrayList<>();
  private final List<String> refused = new ArrayList<>();
  private int right;

  @Test
  void movedCellsAreRightOrRefusedAndNeverWrong() throws IOException {
    String outside = System.getProperty("betacalc.workbooks");
    if (outside == null) {
      // Maven counts a skipped test, but does not print the reason.
      System.out.println(NO_WORKBOOKS);
      abort(NO_WORKBOOKS);
    }
    try (Stream<Path> files = Files.list(Path.of(outside))) {
      List<Path> workbooks =
          files
              .filter(file -> file.toString().matches("(?i).*\\.(xls[xm]?|ods)"))
              .sorted()
              .toList();
      assertThat(workbooks).as("the workbooks in %s", outside).isNotEmpty();
      assertRightOrRefused(workbooks);
    }
  }

  @Test
  void soAreThoseOfTheDemo() {
    Book demo = newBook();
    Demo.calculate(demo);
    demo.setRows("E4", List.of(List.of(400), List.of(15), List.of(12)));
    assertRightOrRefused(List.of(demo.save(folder.resolve("demo.xlsx"))));
  }

  private void assertRightOrRefused(List<Path> workbooks) {
    for (Path file : workbooks) {
      for (int round = 0; round < ROUNDS; round++) {
        try (Book book = calc().open(file)) {
          compare(book.recalculate(), file.getFileName() + " ", new Random(round));
        }
      }
    }
    System.out.printf(
        "%d cells right, %d refused, %d wrong%n", right, refused.size(), wrong.size());
    assertThat(wrong).isEmpty();
    assertThat(refused)
        .noneMatch(reason -> reason.endsWith("OK") || reason.contains("please report"));
    assertThat(right)
        .as("refused: %s", refused)
        .isPositive()
        .isGreaterThanOrEqualTo((int) Math.ceil(LEAST_RIGHT * (right + refused.size())));
  }

  private void compare(Book book, String file, Random random) {
    UnoWorkbook view = book.view();
    Map<CellAddress, Value> shown = cells(view, true);
    List<CellAddress> inputs = influentialInputs(book, shown, random);
    List<Double> means = inputs.stream().map(cell -> view.cell(cell).getValue()).toList();
    List<Double> others =
        means.stream().map(mean -> mean * (0.7 + 0.6 * random.nextDouble())).toList();
    IntStream.range(0, inputs.size())
        .forEach(i -> view.cell(inputs.get(i)).setValue(others.get(i)));
    Map<CellAddress, Value> moved = moved(shown, view);
    if (moved.isEmpty()) {
      return;
    }
    book.addSheet(SHEET);
    for (int i = 0; i < inputs.size(); i++) {
      view.cell(inputs.get(i)).setFormula("=RV(\"normal\";" + means.get(i) + ";1)");
      book.set(SHEET + ".A" + (i + 1), "=" + view.absolute(RangeAddress.of(inputs.get(i))))
          .set(SHEET + ".B" + (i + 1), others.get(i));
    }
    String rest = ";A1:A%1$s;B1:B%1$s)".formatted(inputs.size());
    List<CellAddress> cells = List.copyOf(moved.keySet());
    book.setRows(
        SHEET + ".C1",
        cells.stream()
            .map(cell -> List.of("=MODEL_VALUE(" + view.absolute(RangeAddress.of(cell)) + rest))
            .toList());
    List<List<Value>> ours = book.values(SHEET + ".C1:C" + cells.size());
    for (int i = 0; i < cells.size(); i++) {
      Value value = ours.get(i).get(0);
      String place = file + view.label(cells.get(i));
      if (Agreement.holds(value, moved.get(cells.get(i)))) {
        right++;
      } else if (value instanceof Value.Fault) {
        refused.add("\n" + place + " " + book.why(SHEET + ".C" + (i + 1)));
      } else {
        wrong.add(
            "%n%s is %s, in Calc %s"
                .formatted(place, value.describe(), moved.get(cells.get(i)).describe()));
      }
    }
  }

  /** Of some typed numbers taken at random, those that move the most cells. */
  private static List<CellAddress> influentialInputs(
      Book book, Map<CellAddress, Value> shown, Random random) {
    UnoWorkbook view = book.view();
    List<CellAddress> typed = new ArrayList<>();
    cells(view, false)
        .forEach(
            (cell, value) -> {
              if (value instanceof Value.Numeric numeric && numeric.number() != 0) {
                typed.add(cell);
              }
            });
    Collections.shuffle(typed, random);
    Map<CellAddress, Integer> reach = new LinkedHashMap<>();
    for (CellAddress cell : typed.subList(0, Math.min(CANDIDATES, typed.size()))) {
      double number = view.cell(cell).getValue();
      view.cell(cell).setValue(number * 1.1);
      reach.put(cell, moved(shown, view).size());
      view.cell(cell).setValue(number);
    }
    return reach.keySet().stream()
        .sorted((a, b) -> reach.get(b) - reach.get(a))
        .limit(INPUTS)
        .toList();
  }

  /** The new values of the cells that no longer show what they did. */
  private static Map<CellAddress, Value> moved(Map<CellAddress, Value> before, UnoWorkbook view) {
    Map<Integer, Value[][]> sheets = new HashMap<>();
    Map<CellAddress, Value> moved = new LinkedHashMap<>();
    before.forEach(
        (cell, old) -> {
          Value now =
              sheets
                  .computeIfAbsent(cell.sheet(), s -> view.values(view.usedArea(s)))[cell.row()][
                  cell.column()];
          if (!now.equals(old)) {
            moved.put(cell, now);
          }
        });
    return moved;
  }

  /** The values of all formula cells, or of all others. */
  private static Map<CellAddress, Value> cells(UnoWorkbook view, boolean withFormula) {
    Map<CellAddress, Value> cells = new LinkedHashMap<>();
    for (int sheet = 0; sheet < view.sheetNames().size(); sheet++) {
      RangeAddress area = view.usedArea(sheet);
      String[][] formulas = view.formulas(area);
      Value[][] values = view.values(area);
      for (CellAddress cell : area.cells()) {
        if (formulas[cell.row()][cell.column()] != null == withFormula) {
          cells.put(cell, values[cell.row()][cell.column()]);
        }
      }
    }
    return cells;
  }
}
