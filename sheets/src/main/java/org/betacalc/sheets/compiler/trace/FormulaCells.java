package org.betacalc.sheets.compiler.trace;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.betacalc.core.Deadline;
import org.betacalc.sheets.compiler.formula.Environment;
import org.betacalc.sheets.compiler.formula.Formula;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.WorkbookView;

/** Compiles the formula of a cell, and an array formula once for all its cells. */
final class FormulaCells {
  private static final long RANGE_LIMIT = 2_000_000;

  private final Map<RangeAddress, Node[][]> arrays = new HashMap<>();

  Node compile(CellAddress cell, Environment environment) {
    WorkbookView workbook = environment.workbook();
    try {
      String text = Objects.requireNonNull(workbook.formula(cell));
      Formula formula = ParsedFormulas.of(text, workbook.dialect());
      if (!formula.isArray()) {
        return formula.compile(cell, environment);
      }
      RangeAddress range = workbook.arrayAround(cell);
      Node[][] nodes = arrays.get(range);
      if (nodes == null) {
        nodes = formula.compileArray(range, environment);
        arrays.put(range, nodes);
      }
      return nodes[cell.row() - range.firstRow()][cell.column() - range.firstColumn()];
    } catch (SheetException problem) {
      throw problem.at(cell);
    }
  }

  /** The nodes of a range, each from {@link Environment#cell}. */
  static Node[][] grid(RangeAddress range, Environment environment) {
    requireModest(range);
    Node[][] nodes = new Node[range.rows()][range.columns()];
    for (int row = 0; row < nodes.length; row++) {
      Deadline.current().check("reading the cells");
      for (int column = 0; column < range.columns(); column++) {
        nodes[row][column] = environment.cell(range.cell(row, column));
      }
    }
    return nodes;
  }

  static void requireModest(RangeAddress range) {
    if (range.size() > RANGE_LIMIT) {
      throw new SheetException(
          "the range " + range.a1() + " has more than " + RANGE_LIMIT + " cells; shorten it");
    }
  }
}
