package org.betacalc.sheets.functions;

import java.util.List;
import java.util.function.Function;
import org.betacalc.core.Deadline;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.moments.WeightedPoints;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.call.Result;
import org.betacalc.sheets.compiler.trace.Variable;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.SheetException;

/** Points as a table, with a column for each of the {@code variables} in the user's order. */
record PointTable(List<Variable> variables, SheetModel model, WeightedPoints points) {
  static final int MOST_CELLS = 2_000_000;

  static PointTable of(Call call, Function<JointDistribution, WeightedPoints> place) {
    List<Variable> variables = call.variables(Parameter.VARIABLES);
    if (variables.stream().allMatch(Variable::isConstant)) {
      throw new SheetException("none of the variables is random; give one an sd above 0");
    }
    SheetModel model = call.modelOf(variables);
    return new PointTable(variables, model, place.apply(model.joint()));
  }

  Result withoutWeights() {
    return table(points.size(), variables.size());
  }

  Result withWeights() {
    return padded(points.size());
  }

  /** With weights, and the last point repeated with the weight 0 to fill the rows. */
  Result padded(int rows) {
    return table(rows, variables.size() + 1);
  }

  private Result table(int rows, int columns) {
    if ((long) rows * columns > MOST_CELLS) {
      throw new SheetException(
          "the table would have more than " + MOST_CELLS + " cells; ask for fewer points");
    }
    double[][] table = new double[rows][columns];
    for (int row = 0; row < rows; row++) {
      Deadline.current().check("filling the table of points");
      double[] x = points.point(Math.min(row, points.size() - 1));
      for (int column = 0; column < variables.size(); column++) {
        table[row][column] = model.valueOf(variables.get(column), x);
      }
      if (columns > variables.size() && row < points.size()) {
        table[row][variables.size()] = points.weight(row);
      }
    }
    return Result.bare(table);
  }
}
