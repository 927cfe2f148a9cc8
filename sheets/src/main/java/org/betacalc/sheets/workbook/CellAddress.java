package org.betacalc.sheets.workbook;

/** A cell, counted from 0. Cells are ordered by sheet, row and column. */
public record CellAddress(int sheet, int row, int column) implements Comparable<CellAddress> {
  /** The letters of a column, such as "AB". */
  public static String columnName(int column) {
    String last = String.valueOf((char) ('A' + column % 26));
    return column < 26 ? last : columnName(column / 26 - 1) + last;
  }

  /** The address without its sheet, such as "B4". */
  public String a1() {
    return columnName(column) + (row + 1);
  }

  public CellAddress offset(int rows, int columns) {
    return new CellAddress(sheet, row + rows, column + columns);
  }

  @Override
  public int compareTo(CellAddress other) {
    if (sheet != other.sheet) {
      return Integer.compare(sheet, other.sheet);
    }
    return row != other.row
        ? Integer.compare(row, other.row)
        : Integer.compare(column, other.column);
  }

  /** A record's own hash would give every 31st cell of a wide sheet the same bucket. */
  @Override
  public int hashCode() {
    return (sheet * 16_411 + column) * 1_048_583 + row;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof CellAddress cell && compareTo(cell) == 0;
  }
}
