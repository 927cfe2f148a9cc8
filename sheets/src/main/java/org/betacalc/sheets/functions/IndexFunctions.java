package org.betacalc.sheets.functions;

import static org.betacalc.sheets.call.Parameter.MARGIN;

import java.util.List;
import org.betacalc.core.form.DesignPoint;
import org.betacalc.core.form.Form;
import org.betacalc.core.form.FormResult;
import org.betacalc.core.form.Fosm;
import org.betacalc.core.form.Reliability;
import org.betacalc.core.form.Sorm;
import org.betacalc.core.form.SormFormula;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.Choices;
import org.betacalc.sheets.workbook.SheetException;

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
              .givingNumber(IndexFunctions::generalized),
          CellFunction.named(
                  "FOSM_BETA",
                  "The Hasofer-Lind index from means and covariances alone, whatever the distributions.",
                  MARGIN)
              .givingNumber(IndexFunctions::secondMoment),
          CellFunction.named(
                  "SORM_BETA",
                  "The reliability index by the second order method, which corrects FORM for the curvature of the limit state.",
                  MARGIN,
                  METHOD,
                  POINT)
              .givingNumber(IndexFunctions::secondOrder));

  private IndexFunctions() {}

  /** The index, with its warnings passed on; an error where it is not finite. */
  static double beta(Call call, Reliability reliability) {
    call.warn(reliability.warnings());
    if (reliability.beta() == Double.NEGATIVE_INFINITY) {
      throw new SheetException(
          "failure is certain, so beta is minus infinity; check that each margin is resistance minus load");
    } else if (!Double.isFinite(reliability.beta())) {
      throw new SheetException(
          "the probability of failure is too small to compute; beta is above 37");
    }
    return reliability.beta();
  }

  private static double generalized(Call call) {
    SheetModel model = call.model(MARGIN);
    FormResult search = DesignSearch.of(call, model).result();
    double beta =
        beta(
            call,
            call.remember(Reliability.class, List.of(model.fingerprint()), search::generalized));
    new CrossCheck(call, model).margin("FORM", beta);
    return beta;
  }

  private static double secondMoment(Call call) {
    SheetModel model = call.model(MARGIN);
    FormResult result =
        call.remember(
            FormResult.class,
            List.of(model.fingerprint(), "FOSM"),
            () ->
                Form.withDefaults()
                    .withDeadline(call.deadline())
                    .solve(secondMomentSpace(model), model.response()));
    call.warn(result.warnings());
    return result.nearest().beta();
  }

  private static JointDistribution secondMomentSpace(SheetModel model) {
    return model
        .dependence()
        .ask(
            variables -> {
              // Refuses, by name, a variable that has no finite sd.
              variables.covariance();
              return Fosm.space(variables.means(), variables.sds(), variables.correlation());
            });
  }

  private static double secondOrder(Call call) {
    SormFormula formula = call.get(METHOD).choiceOr(SormFormula.BREITUNG, FORMULAS);
    Sorm sorm = Sorm.withDefaults().withFormula(formula).withDeadline(call.deadline());
    SheetModel model = call.model(MARGIN);
    JointDistribution joint = model.joint();
    DesignSearch search = DesignSearch.of(call, model);
    boolean single = call.get(POINT).isGiven();
    DesignPoint point = search.point(call.get(POINT));
    int number = single ? search.result().designPoints().indexOf(point) + 1 : 0;
    Reliability reliability =
        call.remember(
            Reliability.class,
            List.of(model.fingerprint(), formula, number),
            () ->
                single
                    ? sorm.at(joint, model.response(), point)
                    : sorm.over(joint, model.response(), search.result()));
    double beta = beta(call, reliability);
    if (number <= 1) {
      new CrossCheck(call, model).margin("SORM", beta);
    }
    return beta;
  }
}
