package org.betacalc.sheets.model;

import java.util.ArrayList;
import java.util.List;
import org.betacalc.sheets.compiler.graph.Ancestry;
import org.betacalc.sheets.compiler.graph.Graph;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.compiler.graph.Program;
import org.betacalc.sheets.compiler.trace.Scope;
import org.betacalc.sheets.compiler.trace.Variable;
import org.betacalc.sheets.compiler.trace.Variables;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;

/**
 * A result cell as a function of some of its variables, with the others as the sheet shows them. It
 * belongs to one thread.
 */
public final class Cases {
  private final Graph graph;
  private final Program program;
  private final int width;

  /** The variables that a case sets, followed by the others. */
  private final double[] point;

  public Cases(Scope root, CellAddress result, List<Variable> variables) {
    Variables known = root.compilation().variables();
    List<Node> inputs = new ArrayList<>();
    graph = root.graph();
    Scope scope = root;
    for (Variable variable : variables) {
      Node input = variable.node();
      if (variable.isConstant()) {
        // It was folded into the formulas, so its cell has to be opened up again.
        if (root.cell(variable.cell()) != input) {
          throw new SheetException(
              variable.cell(), "this variable has no scatter; give it a cell of its own");
        }
        input = known.trial(variable.cell(), variable.shown());
        scope = scope.with(variable.cell(), input, true);
      }
      if (inputs.contains(input)) {
        throw new SheetException(variable.cell(), "this variable is listed twice; list it once");
      }
      inputs.add(input);
    }
    width = inputs.size();
    Node output = scope.cell(result);
    root.compilation().check();
    List<Node> others = new ArrayList<>(Ancestry.inputsOf(List.of(output)));
    others.removeAll(inputs);
    inputs.addAll(others);
    program = new Program(inputs, List.of(output));
    point = known.shownInputs(inputs);
  }

  /** The number of variables that a case sets. */
  public int width() {
    return width;
  }

  /** The result with these values of the variables. */
  public Value at(double[] values) {
    System.arraycopy(values, 0, point, 0, width);
    return graph.unbox(program.evaluate(point)[0]);
  }
}
