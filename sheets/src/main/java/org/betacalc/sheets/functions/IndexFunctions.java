package org.betacalc.sheets.functions;

import static org.betacalc.sheets.call.Parameter.MARGIN;

import java.util.List;
import java.util.Optional;
import org.betacalc.core.form.SormFormula;
import org.betacalc.sheets.analysis.reliability.FosmIndexQuestion;
import org.betacalc.sheets.analysis.reliability.GeneralizedIndexQuestion;
import org.betacalc.sheets.analysis.reliability.PointNumber;
import org.betacalc.sheets.analysis.reliability.SormIndexQuestion;
import org.betacalc.sheets.call.Argument;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.workbook.Choices;

/** The reliability indices that use more, or less, than the nearest design point. */
final class IndexFunctions {
  private static final Parameter METHOD =
      Parameter.optional(
          "method", "\"breitung\" (default), \"hohenbichler\", \"tvedt\" or \"sphere\".");
  private static final Parameter POINT =
      Parameter.optional(
          "point", "One design point alone: 1 for the nearest, 2 for the next. Default: all.");

  private static final Choices<SormFormula> FORMULAS =
      Choices.<SormFormula>of("method")
          .with(SormFormula.BREITUNG, "breitung")
          .with(SormFormula.HOHENBICHLER, "hohenbichler", "hohenbichler-rackwitz")
          .with(SormFormula.TVEDT, "tvedt")
          .with(SormFormula.SPHERE, "sphere");

  static final List<CellFunction> ALL =
      List.of(
          CellFunction.named(
                  "FORM_BETA_GEN",
                  "The generalized reliability index, over the tangent planes at all design points: for a margin that can fail in several ways.",
                  MARGIN)
              .givingNumber(
                  call -> call.ask(new GeneralizedIndexQuestion(call.get(MARGIN).cell()))),
          CellFunction.named(
                  "FOSM_BETA",
                  "The Hasofer-Lind index from means and covariances alone, whatever the distributions.",
                  MARGIN)
              .givingNumber(call -> call.ask(new FosmIndexQuestion(call.get(MARGIN).cell()))),
          CellFunction.named(
                  "SORM_BETA",
                  "The reliability index by the second order method, which corrects FORM for the curvature of the limit state.",
                  MARGIN,
                  METHOD,
                  POINT)
              .givingNumber(IndexFunctions::secondOrder));

  private IndexFunctions() {}

  private static double secondOrder(Call call) {
    SormFormula formula = call.get(METHOD).choiceOr(SormIndexQuestion.DEFAULT_FORMULA, FORMULAS);
    Optional<PointNumber> point =
        Optional.of(call.get(POINT)).filter(Argument::isGiven).map(FormFunctions::point);
    return call.ask(new SormIndexQuestion(call.get(MARGIN).cell(), formula, point));
  }
}
