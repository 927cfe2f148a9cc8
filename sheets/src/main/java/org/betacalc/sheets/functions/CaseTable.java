package org.betacalc.sheets.functions;

import java.util.ArrayList;
import java.util.List;
import org.betacalc.sheets.call.Argument;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.call.Result;
import org.betacalc.sheets.compiler.graph.Ancestry;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.compiler.graph.Program;
import org.betacalc.sheets.compiler.trace.Scope;
import org.betacalc.sheets.compiler.trace.Variable;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;

/** A result cell, evaluated for each row of a table of values of its variables. */
final class CaseTable {
  private final Call call;
  private final Argument values;

  /** The variables that the table sets, followed by the others. */
  private final List<Node> inputs = new ArrayList<>();

  private final int width;
  private final Program program;

  CaseTable(Call call, Parameter result, Parameter variables, Parameter values) {
    this.call = call;
    this.values = call.get(values);
    Scope scope = call.scope();
    for (Variable variable : call.variables(variables)) {
      Node input = variable.node();
      if (variable.isConstant()) {
        // It was folded into the formulas, so its cell has to be opened up again.
        if (call.scope().cell(variable.cell()) != input) {
          throw new SheetException(
              variable.cell(), "this variable has no scatter; give it a cell of its own");
        }
        input = call.inputs().trial(variable.cell(), variable.shown());
        scope = scope.with(variable.cell(), input, true);
      }
      if (inputs.contains(input)) {
        throw new SheetException(variable.cell(), "this variable is listed twice; list it once");
      }
      inputs.add(input);
    }
    width = inputs.size();
    Node output = scope.cell(call.get(result).cell());
    call.scope().compilation().check();
    List<Node> others = new ArrayList<>(Ancestry.inputsOf(List.of(output)));
    others.removeAll(inputs);
    inputs.addAll(others);
    program = new Program(inputs, List.of(output));
  }

  Result results() {
    Value[][] table = values.table();
    boolean oneCaseDown = table[0].length == 1 && table.length == width;
    if (table[0].length != width && !oneCaseDown) {
      throw new SheetException(
          "the values have %s columns for %s variables; give a column for each"
              .formatted(table[0].length, width));
    }
    double[] point = call.inputs().shownInputs(inputs);
    List<List<Value>> rows = new ArrayList<>();
    for (int index = 0; index < (oneCaseDown ? 1 : table.length); index++) {
      call.deadline().check("evaluating the table of values");
      for (int i = 0; i < width; i++) {
        int row = oneCaseDown ? i : index;
        int column = oneCaseDown ? 0 : i;
        point[i] = TypedText.asNumber(table[row][column], "a value", values.placeOf(row, column));
      }
      Value value = call.graph().unbox(program.evaluate(point)[0]);
      if (value.equals(Value.Fault.UNKNOWN)) {
        call.warn(
            "at some of these values a lookup's table is not sorted, or OFFSET leaves the cells that can be followed; sort the table, or use INDEX");
      } else if (value instanceof Value.Fault) {
        call.warn("the sheet itself gives " + value.describe() + " at some of these values");
      }
      rows.add(List.of(value instanceof Value.Empty ? Value.of(0) : value));
    }
    return new Result(rows);
  }
}
