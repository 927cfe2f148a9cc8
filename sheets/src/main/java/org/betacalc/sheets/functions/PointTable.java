package org.betacalc.sheets.functions;

import java.util.Arrays;
import org.betacalc.core.Deadline;
import org.betacalc.sheets.analysis.statistics.PointDesign;
import org.betacalc.sheets.analysis.statistics.PointSetQuestion;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.call.Result;
import org.betacalc.sheets.workbook.SheetException;

/** Points as a table, with a column for each of the variables in the user's order. */
record PointTable(PointSetQuestion.PointSet set) {
  private static final int MOST_CELLS = 2_000_000;

  static PointTable of(Call call, PointDesign design) {
    return new PointTable(
        call.ask(new PointSetQuestion(call.get(Parameter.VARIABLES).range(), design)));
  }

  Result withoutWeights() {
    return table(set.points().size(), set.variables().size());
  }

  Result withWeights() {
    return padded(set.points().size());
  }

  /** With weights, and the last point repeated with the weight 0 to fill the rows. */
  Result padded(int rows) {
    return table(rows, set.variables().size() + 1);
  }

  private Result table(int rows, int columns) {
    if ((long) rows * columns > MOST_CELLS) {
      throw new SheetException(
          "the table would have more than " + MOST_CELLS + " cells; ask for fewer points");
    }
    double[][] table = new double[rows][];
    for (int row = 0; row < rows; row++) {
      Deadline.current().check("filling the table of points");
      table[row] = Arrays.copyOf(set.valuesAt(Math.min(row, set.points().size() - 1)), columns);
      if (columns > set.variables().size() && row < set.points().size()) {
        table[row][set.variables().size()] = set.points().weight(row);
      }
    }
    return Result.bare(table);
  }
}
