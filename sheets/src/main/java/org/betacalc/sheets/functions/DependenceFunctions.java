package org.betacalc.sheets.functions;

import static org.betacalc.sheets.call.Parameter.VARIABLE;
import static org.betacalc.sheets.call.Parameter.VARIABLES;

import java.util.List;
import org.betacalc.sheets.analysis.variables.FractileQuestion;
import org.betacalc.sheets.analysis.variables.MarginalQuestion;
import org.betacalc.sheets.analysis.variables.MorgensternLimitQuestion;
import org.betacalc.sheets.analysis.variables.NormalCorrelationQuestion;
import org.betacalc.sheets.analysis.variables.PairQuestion;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.call.Result;
import org.betacalc.sheets.workbook.Choices;

/** Questions about the distribution of one variable, and about the dependence of several. */
final class DependenceFunctions {
  private static final Parameter PROBABILITY =
      Parameter.required("p", "A probability between 0 and 1, such as 0.05.");
  private static final Parameter AT = Parameter.required("x", "A value of the variable.");
  private static final Parameter RHO =
      Parameter.required("rho", "The Pearson correlation of the two variables.");
  private static final Parameter FIRST =
      Parameter.reference("variable1", "The cell of the first variable.");
  private static final Parameter SECOND =
      Parameter.reference("variable2", "The cell of the second variable.");
  private static final Parameter METHOD =
      Parameter.optional("method", "\"exact\" (default), or \"fit\" for the published formulas.");

  private static final Choices<PairQuestion.Figure> METHODS =
      Choices.<PairQuestion.Figure>of("method")
          .with(PairQuestion.Figure.NATAF_EXACT, "exact")
          .with(PairQuestion.Figure.NATAF_FITTED, "fit", "fitted");

  static final List<CellFunction> ALL =
      List.of(
          CellFunction.named(
                  "RV_QUANTILE",
                  "The value below which a variable lies with the probability p. It is no variable itself.",
                  VARIABLE,
                  PROBABILITY)
              .givingNumber(DependenceFunctions::quantile),
          CellFunction.named(
                  "RV_PROB",
                  "The probability that a variable is at most x. It is no variable itself.",
                  VARIABLE,
                  AT)
              .givingNumber(
                  call ->
                      call.ask(new MarginalQuestion(call.get(VARIABLE).cell()))
                          .cdf(call.get(AT).number())),
          CellFunction.named(
                  "NATAF_RHO0",
                  "The correlation in normal space that gives two variables the correlation rho.",
                  RHO,
                  FIRST,
                  SECOND,
                  METHOD)
              .givingNumber(
                  call ->
                      ofPair(
                          call,
                          call.get(METHOD).choiceOr(PairQuestion.Figure.NATAF_EXACT, METHODS))),
          CellFunction.named(
                  "NATAF_MATRIX",
                  "The matrix R0 of the variables' correlations in normal space, with no header.",
                  VARIABLES)
              .givingTable(
                  call ->
                      Result.bare(
                          call.ask(new NormalCorrelationQuestion(call.get(VARIABLES).range())))),
          CellFunction.named(
                  "MORGENSTERN_ALPHA",
                  "The parameter of Morgenstern's model that gives two variables the correlation rho.",
                  RHO,
                  FIRST,
                  SECOND)
              .givingNumber(call -> ofPair(call, PairQuestion.Figure.MORGENSTERN_PARAMETER)),
          CellFunction.named(
                  "MORGENSTERN_RHO_MAX",
                  "The largest correlation that Morgenstern's model can give two variables.",
                  FIRST,
                  SECOND)
              .givingNumber(
                  call ->
                      call.ask(
                          new MorgensternLimitQuestion(
                              call.get(FIRST).cell(), call.get(SECOND).cell()))));

  private DependenceFunctions() {}

  private static double quantile(Call call) {
    double p = call.get(PROBABILITY).number();
    if (!(p > 0 && p < 1)) {
      throw call.get(PROBABILITY).refusal("it must lie between 0 and 1");
    }
    return call.ask(new FractileQuestion(call.get(VARIABLE).cell(), p));
  }

  private static double ofPair(Call call, PairQuestion.Figure figure) {
    return call.ask(
        new PairQuestion(
            figure, call.get(FIRST).cell(), call.get(SECOND).cell(), call.get(RHO).number()));
  }
}
