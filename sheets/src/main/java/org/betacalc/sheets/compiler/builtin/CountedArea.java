package org.betacalc.sheets.compiler.builtin;

import java.util.List;
import java.util.Optional;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;

/**
 * Unless its last criterion passes empty cells, Calc 7.4's COUNTIFS counts only in the rectangle
 * around the content of its first range, even where the cells outside it would pass. The model
 * follows its host.
 */
final class CountedArea {
  private CountedArea() {}

  /**
   * The sum of the terms, which go column by column, in that rectangle; empty if all cells count.
   */
  static Optional<Node> sum(Invocation call, List<Node> terms) {
    WorkbookView workbook = call.algebra.workbook;
    if (!(call.term(0) instanceof Term.Area area)
        || Algebra.is(passesEmpty(call, 1), 0)
        || Algebra.is(passesEmpty(call, call.count() - 1), 1)) {
      return Optional.empty();
    }
    RangeAddress range = call.terms.clip(area.range());
    List<CellAddress> filled = range.cells().stream().filter(workbook::isFilled).toList();
    if (filled.isEmpty() || !skipsEmptyEdges(workbook)) {
      return Optional.empty();
    }
    var rows = filled.stream().mapToInt(c -> c.row() - range.firstRow()).summaryStatistics();
    var columns =
        filled.stream().mapToInt(c -> c.column() - range.firstColumn()).summaryStatistics();
    Node total = call.of(0);
    for (int column = columns.getMin(); column <= columns.getMax(); column++) {
      for (int row = rows.getMin(); row <= rows.getMax(); row++) {
        total = call.graph.add(total, terms.get(column * range.rows() + row));
      }
    }
    return Optional.of(total);
  }

  private static Node passesEmpty(Invocation call, int criterion) {
    return Criterion.test(call.algebra, call.value(criterion), call.of(Value.empty()));
  }

  private static boolean skipsEmptyEdges(WorkbookView host) {
    List<Value> one = List.of(Value.of(1));
    List<Input> twoRows =
        List.of(
            new Input.Table(List.of(List.of(Value.empty()), one)),
            new Input.Single(Value.of("<>2")),
            new Input.Table(List.of(one, one)),
            new Input.Single(Value.of(1)));
    return host.callHost("COUNTIFS", twoRows).filter(n -> n[0][0].equals(Value.of(1))).isPresent();
  }
}
