package org.betacalc.sheets.functions;

import static org.betacalc.sheets.call.Parameter.MARGINS;

import java.util.List;
import org.betacalc.core.form.ProbabilityBounds;
import org.betacalc.core.form.Reliability;
import org.betacalc.core.form.SystemReliability;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.call.Result;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.Choices;

/** The functions of several margins at once. */
final class SystemFunctions {
  private enum Kind {
    SERIES,
    PARALLEL
  }

  private static final Parameter KIND =
      Parameter.required(
          "kind",
          "\"series\" if the system fails when any margin does, \"parallel\" if only when all do.");

  private static final Choices<Kind> KINDS =
      Choices.<Kind>of("kind")
          .with(Kind.SERIES, "series", "serial")
          .with(Kind.PARALLEL, "parallel");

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
    Kind kind = call.get(KIND).choice(KINDS);
    SheetModel model = call.modelOfAll(MARGINS);
    SystemReliability system = SystemReliability.withDefaults().withDeadline(call.deadline());
    Reliability reliability =
        call.remember(
            Reliability.class,
            List.of(model.fingerprint(), kind),
            () ->
                kind == Kind.SERIES
                    ? system.series(model.joint(), model.responses())
                    : system.parallel(model.joint(), model.responses()));
    double beta = IndexFunctions.beta(call, reliability);
    new CrossCheck(call, model).system(kind == Kind.SERIES, beta);
    return beta;
  }

  private static Result bounds(Call call) {
    SheetModel model = call.modelOfAll(MARGINS);
    ProbabilityBounds bounds =
        call.remember(
            ProbabilityBounds.class,
            List.of(model.fingerprint()),
            () ->
                SystemReliability.withDefaults()
                    .withDeadline(call.deadline())
                    .seriesBounds(model.joint(), model.responses()));
    call.warn(bounds.warnings());
    return Result.bare(new double[][] {{bounds.lower(), bounds.upper()}});
  }
}
