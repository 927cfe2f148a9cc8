package org.betacalc.sheets.compiler.formula;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betacalc.sheets.compiler.syntax.Expression.TablePart;
import org.betacalc.sheets.compiler.syntax.Expression.TableRows;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.NamedTable;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.WorkbookView;

/** Finds the cells that a reference such as Loads[Span] means. */
final class TableParts {
  private TableParts() {}

  /** Empty if the table lacks those rows, which is #REF! in the sheet. */
  static Optional<RangeAddress> range(TablePart part, CellAddress user, WorkbookView workbook) {
    NamedTable table =
        workbook
            .table(part.table())
            .orElseThrow(() -> unknown("there is no table named " + part.table()));
    RangeAddress area = table.area();
    List<Integer> columns =
        part.columns().isEmpty()
            ? List.of(0, area.columns() - 1)
            : part.columns().stream().map(name -> column(name, table, part)).sorted().toList();
    int left = area.firstColumn() + columns.get(0);
    int right = area.firstColumn() + columns.get(columns.size() - 1);
    var rows =
        part.rows().stream().flatMapToInt(kind -> ends(kind, table, user)).summaryStatistics();
    return rows.getCount() == 0
        ? Optional.empty()
        : Optional.of(new RangeAddress(area.sheet(), rows.getMin(), left, rows.getMax(), right));
  }

  private static IntStream ends(TableRows kind, NamedTable table, CellAddress user) {
    int top = table.area().firstRow();
    int bottom = table.area().lastRow();
    int first = table.hasHeadings() ? top + 1 : top;
    int last = table.hasTotals() ? bottom - 1 : bottom;
    return switch (kind) {
      case ALL -> IntStream.of(top, bottom);
      case HEADINGS -> IntStream.of(top).filter(row -> row < first);
      case DATA -> IntStream.of(first, last).filter(row -> first <= last);
      case TOTALS -> IntStream.of(bottom).filter(row -> row > last);
      case OWN -> IntStream.of(user.row()).filter(row -> row >= first && row <= last);
    };
  }

  private static int column(String name, NamedTable table, TablePart part) {
    int[] found =
        IntStream.range(0, table.columns().size())
            .filter(i -> table.columns().get(i).equalsIgnoreCase(name))
            .toArray();
    if (found.length != 1) {
      throw unknown("the table " + part.table() + " has no one column headed '" + name + "'");
    }
    return found[0];
  }

  private static SheetException unknown(String cause) {
    return new SheetException(cause + "; refer to the cells themselves");
  }
}
