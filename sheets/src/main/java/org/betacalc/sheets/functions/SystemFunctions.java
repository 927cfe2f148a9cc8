package org.betacalc.sheets.functions;

import static org.betacalc.sheets.call.Parameter.MARGINS;

import java.util.List;
import org.betacalc.core.form.ProbabilityBounds;
import org.betacalc.sheets.analysis.reliability.SystemBoundsQuestion;
import org.betacalc.sheets.analysis.reliability.SystemIndexQuestion;
import org.betacalc.sheets.analysis.reliability.SystemKind;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.call.Result;

/** The functions of several margins at once. */
final class SystemFunctions {

  private static final Parameter KIND =
      Parameter.required(
          "kind",
          "\"series\" if the system fails when any margin does, \"parallel\" if only when all do.");

  static final List<CellFunction> ALL =
      List.of(
          CellFunction.named(
                  "SYSTEM_BETA",
                  "The first order reliability index of a series or parallel system of margins.",
                  MARGINS,
                  KIND)
              .givingNumber(SystemFunctions::beta),
          CellFunction.named(
                  "SYSTEM_BOUNDS",
                  "Ditlevsen's lower and upper bound on the first order probability of failure of a series system, side by side.",
                  MARGINS)
              .givingTable(SystemFunctions::bounds));

  private SystemFunctions() {}

  private static double beta(Call call) {
    SystemKind kind = call.get(KIND).choice(SystemKind.WORDS);
    return call.ask(new SystemIndexQuestion(call.get(MARGINS).range(), kind));
  }

  private static Result bounds(Call call) {
    ProbabilityBounds bounds = call.ask(new SystemBoundsQuestion(call.get(MARGINS).range()));
    return Result.bare(new double[][] {{bounds.lower(), bounds.upper()}});
  }
}
