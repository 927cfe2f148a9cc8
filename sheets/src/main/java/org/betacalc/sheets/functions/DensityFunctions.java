package org.betacalc.sheets.functions;

import static org.betacalc.sheets.call.Parameter.RESULT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.betacalc.core.density.Ordinates;
import org.betacalc.sheets.analysis.statistics.OrdinatesQuestion;
import org.betacalc.sheets.call.Argument;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.call.Result;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;

/** The distribution of a result, by change of variable. */
final class DensityFunctions {
  private static final int MOST_VALUES = 10_000;
  private static final Parameter AT =
      Parameter.required(
          "at", "A value of the result, or a range of values for a table of the same shape.");

  static final List<CellFunction> ALL =
      List.of(
          CellFunction.named(
                  "TDF_PDF",
                  "The probability density of a result at a value, by change of variable.",
                  RESULT,
                  AT)
              .givingTable(call -> ordinates(call, OrdinatesQuestion.Curve.DENSITY)),
          CellFunction.named(
                  "TDF_CDF",
                  "The probability that a result is at most a value, by change of variable.",
                  RESULT,
                  AT)
              .givingTable(call -> ordinates(call, OrdinatesQuestion.Curve.CDF)));

  private DensityFunctions() {}

  /** A blank in a range gives #N/A, which a chart skips; a value with no answer gives #NUM!. */
  private static Result ordinates(Call call, OrdinatesQuestion.Curve curve) {
    Argument at = call.get(AT);
    Value[][] cells = at.table();
    boolean single = cells.length * cells[0].length == 1;
    List<Double> levels =
        single ? List.of(at.number()) : Arrays.stream(at.numbers()).boxed().toList();
    if (levels.isEmpty() || levels.size() > MOST_VALUES) {
      throw new SheetException(
          "'at' holds " + levels.size() + " numbers; give from 1 to " + MOST_VALUES);
    }
    Ordinates found = call.ask(new OrdinatesQuestion(call.get(RESULT).cell(), curve, levels));
    List<List<Value>> rows = new ArrayList<>();
    int next = 0;
    for (Value[] cellRow : cells) {
      List<Value> row = new ArrayList<>();
      for (Value cell : cellRow) {
        if (!single && TypedText.asText(cell).isEmpty()) {
          row.add(Value.Fault.NA);
        } else {
          row.add(found.hasValue(next) ? Value.of(found.value(next)) : Value.Fault.NUM);
          next++;
        }
      }
      rows.add(row);
    }
    return new Result(rows);
  }
}
