package org.betacalc.sheets.model;

import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betacalc.sheets.compiler.trace.ParsedFormulas;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.Watch;
import org.betacalc.sheets.workbook.WorkbookView;
import org.jspecify.annotations.Nullable;

/**
 * The words with which a sheet describes a cell. All come from the nearest run of texts to its
 * left, but three readers take different parts of it: a variable's name is the nearest text, a
 * margin's title is the first, and the review reads them all.
 */
public final class Labels {
  private static final int REACH_LEFT = 8;
  private static final int REACH_UP = 200;

  private final WorkbookView workbook;
  private final Map<CellAddress, String> known = new HashMap<>();
  private @Nullable Map<CellAddress, String> defined;

  public Labels(WorkbookView workbook) {
    this.workbook = workbook;
  }

  /**
   * The nearest text however far to the left, typed or calculated, in a cell that is {@code
   * readable}. Saved correlation tables refer to variables by it, so this rule cannot change.
   */
  static Optional<String> nearest(
      CellAddress cell, WorkbookView workbook, Predicate<CellAddress> readable) {
    return leftOf(cell, cell.column())
        .filter(readable)
        .map(left -> textOf(workbook.value(left)))
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  /**
   * The first of the typed texts to the left, without a closing ":" or "="; else the defined name.
   */
  public Optional<String> titleOf(CellAddress cell) {
    return runLeftOf(cell, false).stream()
        .findFirst()
        .map(text -> text.replaceFirst(" ?[:=]$", ""))
        .filter(title -> !title.isEmpty())
        .or(() -> definedName(cell));
  }

  /**
   * The typed texts right beside the cell or else its column's heading, and then its defined name.
   * Nothing is calculated.
   */
  public String of(CellAddress cell) {
    return known.computeIfAbsent(
        cell,
        unused -> {
          String beside = String.join(" ", runLeftOf(cell, true));
          String label =
              (beside.isEmpty() ? above(cell) : beside)
                  + " "
                  + definedName(cell).orElse("").replace('_', ' ');
          return Normalizer.normalize(TypedText.trim(label), Normalizer.Form.NFKC);
        });
  }

  /** The text just right of the cell, where its unit stands. */
  public String unitOf(CellAddress cell) {
    return TypedText.caseless(textIn(cell.offset(0, 1)));
  }

  /**
   * The nearest run of typed texts, from left to right. Any other content ends it; empty cells do
   * not.
   *
   * @param adjoining whether other content also ends the search before a run has begun
   */
  private Deque<String> runLeftOf(CellAddress cell, boolean adjoining) {
    Deque<String> texts = new ArrayDeque<>();
    for (CellAddress left : leftOf(cell, REACH_LEFT).toList()) {
      String text = textIn(left);
      if (!text.isEmpty()) {
        texts.addFirst(text);
      } else if ((adjoining || !texts.isEmpty()) && workbook.isFilled(left)) {
        break;
      }
    }
    return texts;
  }

  /** The cells to the left, the nearest first. */
  private static Stream<CellAddress> leftOf(CellAddress cell, int reach) {
    return IntStream.rangeClosed(1, Math.min(cell.column(), reach))
        .mapToObj(back -> cell.offset(0, -back));
  }

  private String above(CellAddress cell) {
    for (int up = 1; up <= Math.min(cell.row(), REACH_UP); up++) {
      CellAddress upper = cell.offset(-up, 0);
      String text = textIn(upper);
      if (!text.isEmpty() || !workbook.isFilled(upper)) {
        return text;
      }
    }
    return "";
  }

  private String textIn(CellAddress cell) {
    if (cell.column() >= RangeAddress.MAX_COLUMNS || workbook.formula(cell) != null) {
      return "";
    }
    workbook.watch(new Watch.Label(cell));
    return textOf(workbook.value(cell));
  }

  private static String textOf(Value value) {
    return value instanceof Value.Text text ? TypedText.trim(text.text()) : "";
  }

  private Optional<String> definedName(CellAddress cell) {
    if (defined == null) {
      defined = ParsedFormulas.namedCells(workbook);
    }
    return Optional.ofNullable(defined.get(cell));
  }
}
