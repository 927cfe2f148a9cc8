package org.betacalc.sheets.compiler.syntax;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.betacalc.sheets.compiler.syntax.Expression.TableRows;

/** Reads what stands in brackets after a table's name: [Span], or [[#This Row];[From]:[To]]. */
final class TablePartParser {
  private static final Map<String, TableRows> KEYWORDS =
      Map.of(
          "#all", TableRows.ALL,
          "#headers", TableRows.HEADINGS,
          "#data", TableRows.DATA,
          "#totals", TableRows.TOTALS,
          "#this row", TableRows.OWN);

  private final Cursor in;
  private final char separator;
  private final Set<TableRows> rows = EnumSet.noneOf(TableRows.class);
  private final List<String> columns = new ArrayList<>();

  TablePartParser(Cursor in, char separator) {
    this.in = in;
    this.separator = separator;
  }

  /** Starts behind the opening bracket. */
  Expression read(String table) {
    int start = in.at;
    in.skipSpaces();
    if (in.peek() == '[') {
      items();
    } else if (!in.take(']')) {
      in.at = start;
      item();
    }
    return new Expression.TablePart(
        table, rows.isEmpty() ? Set.of(TableRows.DATA) : Set.copyOf(rows), List.copyOf(columns));
  }

  private void items() {
    do {
      in.expect('[');
      item();
      in.skipSpaces();
    } while (columns.isEmpty() ? in.take(separator) : columns.size() == 1 && in.take(':'));
    in.expect(']');
  }

  /** Reads up to the closing bracket. An apostrophe makes the next character a plain one. */
  private void item() {
    boolean keyword = in.peek() == '#';
    var text = new StringBuilder();
    while (!in.take(']')) {
      in.take('\'');
      if (in.at >= in.text.length()) {
        throw in.unreadable();
      }
      text.append(in.text.charAt(in.at++));
    }
    if (!keyword) {
      columns.add(text.toString());
      return;
    }
    TableRows meant = KEYWORDS.get(text.toString().toLowerCase(Locale.ROOT));
    if (meant == null) {
      throw in.unreadable();
    }
    rows.add(meant);
  }
}
