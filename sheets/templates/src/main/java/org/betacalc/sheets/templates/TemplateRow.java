package org.betacalc.sheets.templates;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One row of a template in the making. */
final class TemplateRow {
  private final int number;
  private final int height;
  private final Map<Character, TemplateCell> cells = new HashMap<>();
  private final List<Chart> charts = new ArrayList<>();

  /** The height is in points. */
  TemplateRow(int number, int height) {
    this.number = number;
    this.height = height;
  }

  TemplateCell put(char column, Object content, Look look) {
    var cell = new TemplateCell(column, number, content, look);
    cells.put(column, cell);
    return cell;
  }

  /** Rules or shades the columns that are still empty. */
  TemplateRow fill(Look look) {
    for (char column = 'A'; column <= TemplateSheet.LAST_COLUMN; column++) {
      cells.putIfAbsent(column, new TemplateCell(column, number, "", look));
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
  String down(char column, TemplateRow last) {
    return at(column) + ":" + last.at(column);
  }

  Optional<TemplateCell> cell(char column) {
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
