package org.betacalc.sheets.model;

import java.util.List;
import org.betacalc.sheets.compiler.graph.Ancestry;
import org.betacalc.sheets.compiler.graph.Closure;
import org.betacalc.sheets.compiler.graph.Graph;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.compiler.trace.HostCheck;
import org.betacalc.sheets.compiler.trace.Scope;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;

/** An input cell that a function tries at other values than the one that it holds. */
public final class TrialCell {
  private final CellAddress cell;
  private final Scope scope;
  private final double shown;

  public TrialCell(CellAddress cell, Scope scope) {
    this.cell = cell;
    this.scope = scope;
    Node node = scope.compilation().root().cell(cell);
    Value value = node.isConstant() ? node.value() : Value.Fault.ARGUMENT;
    if (!node.isConstant()) {
      throw new SheetException(
          cell,
          "this cell is random; point at a plain input, such as a dimension, a mean or an sd");
    } else if (!(value instanceof Value.Numeric || value instanceof Value.Empty)) {
      throw new SheetException(cell, "this cell shows " + value.describe() + "; type a number");
    }
    shown = value instanceof Value.Numeric numeric ? numeric.number() : 0;
    if (!scope.compilation().isSheet()
        && scope.workbook().value(cell) instanceof Value.Numeric inSheet
        && !HostCheck.agree(Value.of(shown), inSheet, 0)) {
      throw new SheetException(
          cell,
          "the model has another value here than the sheet shows; put the number into a cell of its own, and point at that");
    }
  }

  public CellAddress cell() {
    return cell;
  }

  /** The number in the cell now. */
  public double shown() {
    return shown;
  }

  /** The cell {@code result} as a function of this one; an error if it does not depend on it. */
  public Closure function(CellAddress result) {
    Node body = bodyOf(result);
    if (!Ancestry.inputsOf(List.of(body)).contains(trial())) {
      throw new SheetException(
          result,
          "this cell does not depend on the trial value in "
              + scope.workbook().label(cell)
              + "; make its formula use that cell");
    }
    return Closure.of(body, trial());
  }

  /** The cell {@code result} as a function of this one, even if it does not depend on it. */
  public Closure functionOrConstant(CellAddress result) {
    return Closure.of(bodyOf(result), trial());
  }

  /** The node of the cell {@code result} when this one stands for {@code value}. */
  public Node substitute(Node value, CellAddress result) {
    return scope.with(cell, value, false).cell(result);
  }

  private Node trial() {
    return scope.compilation().variables().trial(cell, shown);
  }

  private Node bodyOf(CellAddress result) {
    Graph graph = scope.graph();
    return graph.numberOr(
        scope.with(cell, trial(), true).cell(result), graph.constant(Value.Fault.VALUE));
  }
}
