package org.betacalc.sheets.templates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One row of a template in the making. */
final class Row {
  private final int number;
  private final int height;
  private final Map<Character, Cell> cells = new HashMap<>();
  private final List<Chart> charts = new ArrayList<>();

  /** The height is in points. */
  Row(int number, int height) {
    this.number = number;
    this.height = height;
  }

  Cell put(char column, Object content, Look look) {
    var cell = new Cell(column, number, content, look);
    cells.put(column, cell);
    return cell;
  }

  /** Rules or shades the columns that are still empty. */
  Row fill(Look look) {
    for (char column = 'A'; column <= Sheet.LAST_COLUMN; column++) {
      cells.putIfAbsent(column, new Cell(column, number, "", look));
    }
    return this;
  }

  /** Adds a chart; a row has room for two. */
  void draw(Chart chart) {
    charts.add(chart);
  }

  String at(char column) {
    return column + String.valueOf(number);
  }

  /** The cells of a column from this row down to {@code last}. */
  String down(char column, Row last) {
    return at(column) + ":" + last.at(column);
  }

  Optional<Cell> cell(char column) {
    return Optional.ofNullable(cells.get(column));
  }

  List<Chart> charts() {
    return charts;
  }

  int number() {
    return number;
  }

  int height() {
    return height;
  }
}
