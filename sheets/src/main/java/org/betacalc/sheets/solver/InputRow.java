package org.betacalc.sheets.solver;

import java.util.ArrayList;
import java.util.List;
import org.betacalc.core.InvalidInputException;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;

/**
 * A line of a CSV file or a row of a range.
 *
 * @param place where it is, for a message
 */
public record InputRow(String place, List<Value> cells) {
  /**
   * The rows of a range. One cell of an array formula stands for the whole array, and headings
   * directly above the range are taken along.
   */
  public static List<InputRow> of(WorkbookView workbook, RangeAddress given) {
    RangeAddress whole = given.size() == 1 ? workbook.arrayAround(given.first()) : given;
    RangeAddress range =
        whole
            .intersection(workbook.usedArea(whole.sheet()))
            .orElseThrow(() -> new InvalidInputException(workbook.label(given) + " is empty"));
    int top = Math.max(0, range.firstRow() - 1);
    Value[][] values =
        workbook.values(
            new RangeAddress(
                range.sheet(), top, range.firstColumn(), range.lastRow(), range.lastColumn()));
    List<InputRow> lines = new ArrayList<>();
    for (int row = top; row <= range.lastRow(); row++) {
      var cells =
          new RangeAddress(range.sheet(), row, range.firstColumn(), row, range.lastColumn());
      lines.add(new InputRow(workbook.label(cells), List.of(values[row - top])));
    }
    boolean keepsRowAbove =
        top == range.firstRow() || (lines.get(0).hasOnlyWords() && !lines.get(1).hasOnlyWords());
    return keepsRowAbove ? lines : lines.subList(1, lines.size());
  }

  Value cell(int column) {
    return column < cells.size() ? cells.get(column) : Value.empty();
  }

  /** The number of cells up to the last that is not blank. */
  int width() {
    int width = cells.size();
    while (width > 0 && isBlank(cells.get(width - 1))) {
      width--;
    }
    return width;
  }

  boolean hasOnlyWords() {
    return cells.stream()
        .noneMatch(
            cell -> cell instanceof Value.Fault || TypedText.looksNumeric(TypedText.asText(cell)));
  }

  private static boolean isBlank(Value cell) {
    return !(cell instanceof Value.Fault) && TypedText.asText(cell).isEmpty();
  }
}
