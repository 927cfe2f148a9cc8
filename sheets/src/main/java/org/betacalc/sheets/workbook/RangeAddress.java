package org.betacalc.sheets.workbook;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A rectangle of cells on one sheet, counted from 0, with both ends included. */
public record RangeAddress(int sheet, int firstRow, int firstColumn, int lastRow, int lastColumn) {
  public static final int MAX_ROWS = 1_048_576;
  public static final int MAX_COLUMNS = 16_384;
  private static final int CELLS_AT_ONCE = 1 << 15;

  public static RangeAddress of(CellAddress cell) {
    return spanning(cell, cell);
  }

  /** The rectangle with these corners, on the sheet of the first. */
  public static RangeAddress spanning(CellAddress one, CellAddress other) {
    return new RangeAddress(
        one.sheet(),
        Math.min(one.row(), other.row()),
        Math.min(one.column(), other.column()),
        Math.max(one.row(), other.row()),
        Math.max(one.column(), other.column()));
  }

  public int rows() {
    return lastRow - firstRow + 1;
  }

  public int columns() {
    return lastColumn - firstColumn + 1;
  }

  public long size() {
    return (long) rows() * columns();
  }

  public CellAddress first() {
    return cell(0, 0);
  }

  /** The cell at this offset from the top left corner. */
  public CellAddress cell(int row, int column) {
    return new CellAddress(sheet, firstRow + row, firstColumn + column);
  }

  /** Every cell, row by row. */
  public List<CellAddress> cells() {
    List<CellAddress> cells = new ArrayList<>();
    for (int row = 0; row < rows(); row++) {
      for (int column = 0; column < columns(); column++) {
        cells.add(cell(row, column));
      }
    }
    return cells;
  }

  /** The range in bands of whole rows, each small enough to be read at once. */
  List<RangeAddress> bands() {
    int rowsAtOnce = Math.max(1, CELLS_AT_ONCE / columns());
    List<RangeAddress> bands = new ArrayList<>();
    for (int top = firstRow; top <= lastRow; top += rowsAtOnce) {
      bands.add(
          new RangeAddress(
              sheet, top, firstColumn, Math.min(lastRow, top + rowsAtOnce - 1), lastColumn));
    }
    return bands;
  }

  public boolean contains(CellAddress cell) {
    return cell.sheet() == sheet
        && cell.row() >= firstRow
        && cell.row() <= lastRow
        && cell.column() >= firstColumn
        && cell.column() <= lastColumn;
  }

  public Optional<RangeAddress> intersection(RangeAddress other) {
    var common =
        new RangeAddress(
            sheet,
            Math.max(firstRow, other.firstRow),
            Math.max(firstColumn, other.firstColumn),
            Math.min(lastRow, other.lastRow),
            Math.min(lastColumn, other.lastColumn));
    return sheet == other.sheet && common.rows() > 0 && common.columns() > 0
        ? Optional.of(common)
        : Optional.empty();
  }

  /** The address without its sheet, such as "B4" or "B4:C9". */
  public String a1() {
    return size() == 1 ? first().a1() : first().a1() + ":" + cell(rows() - 1, columns() - 1).a1();
  }
}
