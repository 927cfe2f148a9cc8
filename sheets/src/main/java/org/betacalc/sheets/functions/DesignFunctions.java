package org.betacalc.sheets.functions;

import static org.betacalc.sheets.call.Parameter.MARGIN;

import java.util.List;
import org.betacalc.sheets.analysis.reliability.RequiredValueQuestion;
import org.betacalc.sheets.analysis.reliability.SlopeQuestion;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;

/** The functions that ask how the index depends on an input. */
final class DesignFunctions {
  private static final double LARGEST_TARGET = 30;

  private static final Parameter CELL =
      Parameter.reference(
          "cell", "An input cell that is not random, such as a dimension, a mean or an sd.");
  private static final Parameter BETA =
      Parameter.required("beta", "The reliability index wanted, such as 3.8.");

  static final List<CellFunction> ALL =
      List.of(
          CellFunction.named(
                  "FORM_SENSITIVITY",
                  "The change of FORM_BETA for a unit change of an input cell, dβ/d(cell).",
                  MARGIN,
                  CELL)
              .givingNumber(
                  call ->
                      call.ask(new SlopeQuestion(call.get(MARGIN).cell(), call.get(CELL).cell()))),
          CellFunction.named(
                  "FORM_SOLVE",
                  "The value of an input cell at which FORM_BETA equals a target: which depth gives 3.8? The cell itself is not changed.",
                  MARGIN,
                  CELL,
                  BETA)
              .givingNumber(DesignFunctions::solve));

  private DesignFunctions() {}

  private static double solve(Call call) {
    double target = call.get(BETA).number();
    if (Math.abs(target) > LARGEST_TARGET) {
      throw call.get(BETA).refusal("give a reliability index between -30 and 30, such as 3.8");
    }
    return call.ask(
        new RequiredValueQuestion(call.get(MARGIN).cell(), call.get(CELL).cell(), target));
  }
}
