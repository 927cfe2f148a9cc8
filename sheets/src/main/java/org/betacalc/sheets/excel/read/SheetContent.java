package org.betacalc.sheets.excel.read;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.util.CellRangeAddress;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.Value;
import org.jspecify.annotations.Nullable;

/** The formulas and stored values of one sheet, copied out of POI. */
final class SheetContent {
  private final int sheet;
  private final Map<CellAddress, String> formulas = new HashMap<>();
  private final Map<CellAddress, Value> values = new HashMap<>();
  private final Map<CellAddress, RangeAddress> arrays = new HashMap<>();
  private final BitSet hiddenRows = new BitSet();
  private final BitSet filteredRows = new BitSet();
  private int lastRow;
  private int lastColumn;

  SheetContent(int sheet) {
    this.sheet = sheet;
  }

  CellAddress at(int row, int column) {
    return new CellAddress(sheet, row, column);
  }

  RangeAddress at(CellRangeAddress range) {
    return RangeAddress.spanning(
        at(range.getFirstRow(), range.getFirstColumn()),
        at(range.getLastRow(), range.getLastColumn()));
  }

  void putValue(CellAddress cell, Value value) {
    if (value != Value.Empty.CELL) {
      values.put(cell, value);
      extendTo(cell);
    }
  }

  void putFormula(CellAddress cell, String text) {
    formulas.put(cell, "=" + tidy(text));
    extendTo(cell);
  }

  void putArrayFormula(RangeAddress range, String text) {
    if (range.size() > RangeAddress.MAX_ROWS) {
      throw new IllegalStateException("an array formula of " + range.size() + " cells");
    }
    String formula = "{=" + tidy(text) + "}";
    for (CellAddress cell : range.cells()) {
      formulas.put(cell, formula);
      arrays.put(cell, range);
      extendTo(cell);
    }
  }

  void hide(int row) {
    hiddenRows.set(row);
  }

  /** A file does not say why a row is hidden: like Excel, blame a filter that covers it. */
  void filter(CellRangeAddress range) {
    filteredRows.set(range.getFirstRow(), range.getLastRow() + 1);
  }

  @Nullable String formula(CellAddress cell) {
    return formulas.get(cell);
  }

  Value value(CellAddress cell) {
    return values.getOrDefault(cell, Value.empty());
  }

  RangeAddress arrayAround(CellAddress cell) {
    return arrays.getOrDefault(cell, RangeAddress.of(cell));
  }

  RangeAddress usedArea() {
    return new RangeAddress(sheet, 0, 0, lastRow, lastColumn);
  }

  boolean isRowHidden(int row, boolean byFilterOnly) {
    return hiddenRows.get(row) && (!byFilterOnly || filteredRows.get(row));
  }

  /** Some programs write the leading "=" into the file. */
  static String tidy(String formula) {
    return FormulaText.withCanonicalCalls(formula.startsWith("=") ? formula.substring(1) : formula);
  }

  private void extendTo(CellAddress cell) {
    lastRow = Math.max(lastRow, cell.row());
    lastColumn = Math.max(lastColumn, cell.column());
  }
}
