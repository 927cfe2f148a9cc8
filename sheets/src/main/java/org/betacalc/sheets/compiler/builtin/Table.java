package org.betacalc.sheets.compiler.builtin;

import java.util.List;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.workbook.RangeAddress;

/** A range or an array, of which parts can be taken without reading the rest. */
record Table(Term term, int rows, int columns) {
  static Table of(Term term, Terms terms) {
    if (term instanceof Term.Area area) {
      return new Table(term, area.range().rows(), area.range().columns());
    }
    Node[][] nodes = terms.all(term);
    return new Table(new Term.Matrix(nodes), nodes.length, nodes[0].length);
  }

  /** The part from this row and column, counted from 0. */
  Term part(int row, int column, int height, int width) {
    if (term instanceof Term.Area area) {
      RangeAddress range = area.range();
      return new Term.Area(
          RangeAddress.spanning(
              range.cell(row, column), range.cell(row + height - 1, column + width - 1)));
    }
    Node[][] nodes = ((Term.Matrix) term).nodes();
    var shape = new Shape(height, width);
    return shape.isSingle()
        ? new Term.Scalar(nodes[row][column])
        : new Term.Matrix(shape.fill((r, c) -> nodes[row + r][column + c]));
  }

  Term entry(int row, int column) {
    return part(row, column, 1, 1);
  }

  /** The values of the first column, or of the first row. */
  List<Node> firstLine(boolean down, Invocation call) {
    return Sample.valuesIn(call, part(0, 0, down ? rows : 1, down ? 1 : columns));
  }

  boolean isLine() {
    return rows == 1 || columns == 1;
  }
}
