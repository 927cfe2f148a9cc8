package org.betacalc.sheets.functions;

import static org.betacalc.sheets.call.Parameter.VARIABLE;
import static org.betacalc.sheets.call.Parameter.VARIABLES;

import java.util.List;
import org.betacalc.core.dependence.Morgenstern;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.dependence.NatafFit;
import org.betacalc.core.dependence.PartialJoint;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.call.Result;
import org.betacalc.sheets.compiler.trace.Variable;
import org.betacalc.sheets.model.SheetModel;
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
  private static final Choices<Boolean> IS_FIT =
      Choices.<Boolean>of("method").with(false, "exact").with(true, "fit", "fitted");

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
              .givingNumber(call -> marginal(call, VARIABLE).cdf(call.get(AT).number())),
          CellFunction.named(
                  "NATAF_RHO0",
                  "The correlation in normal space that gives two variables the correlation rho.",
                  RHO,
                  FIRST,
                  SECOND,
                  METHOD)
              .givingNumber(DependenceFunctions::rho0),
          CellFunction.named(
                  "NATAF_MATRIX",
                  "The matrix R0 of the variables' correlations in normal space, with no header.",
                  VARIABLES)
              .givingTable(DependenceFunctions::matrix),
          CellFunction.named(
                  "MORGENSTERN_ALPHA",
                  "The parameter of Morgenstern's model that gives two variables the correlation rho.",
                  RHO,
                  FIRST,
                  SECOND)
              .givingNumber(
                  call ->
                      Morgenstern.parameter(
                          marginal(call, FIRST), marginal(call, SECOND), call.get(RHO).number())),
          CellFunction.named(
                  "MORGENSTERN_RHO_MAX",
                  "The largest correlation that Morgenstern's model can give two variables.",
                  FIRST,
                  SECOND)
              .givingNumber(
                  call ->
                      Morgenstern.largestCorrelation(
                          marginal(call, FIRST), marginal(call, SECOND))));

  private DependenceFunctions() {}

  /** The variable's own distribution, over all outcomes of those that it is conditional on. */
  static Distribution marginal(Call call, Parameter reference) {
    Variable variable = call.variable(reference);
    if (!variable.isConditional()) {
      return variable.distribution();
    }
    SheetModel model = call.modelOf(List.of(variable));
    int index = model.indexOf(variable);
    return model.isSelfContained()
        ? call.remember(
            Distribution.class,
            List.of(model.fingerprint(), index),
            () -> model.dependence().marginal(index))
        : model.dependence().marginal(index);
  }

  private static double quantile(Call call) {
    double p = call.get(PROBABILITY).number();
    if (!(p > 0 && p < 1)) {
      throw call.get(PROBABILITY).refusal("it must lie between 0 and 1");
    }
    Variable variable = call.variable(VARIABLE);
    return variable.isConstant() && variable.node().isConstant()
        ? variable.shown()
        : marginal(call, VARIABLE).quantile(p);
  }

  private static double rho0(Call call) {
    double rho = call.get(RHO).number();
    if (!call.get(METHOD).choiceOr(false, IS_FIT)) {
      return Nataf.rho0(marginal(call, FIRST), marginal(call, SECOND), rho);
    }
    NatafFit fit = NatafFit.of(marginal(call, FIRST), marginal(call, SECOND), rho);
    call.warn(fit.warnings());
    return fit.rho0();
  }

  private static Result matrix(Call call) {
    List<Variable> variables = call.variables(VARIABLES);
    SheetModel model = call.modelOf(variables);
    double[][] r0 = normalCorrelation(call, model);
    int[] places = variables.stream().mapToInt(model::indexOf).toArray();
    double[][] rows = new double[places.length][places.length];
    for (int i = 0; i < places.length; i++) {
      for (int j = 0; j < places.length; j++) {
        rows[i][j] = i == j ? 1 : places[i] < 0 || places[j] < 0 ? 0 : r0[places[i]][places[j]];
      }
    }
    return Result.bare(rows);
  }

  private static double[][] normalCorrelation(Call call, SheetModel model) {
    if (model.variables().stream().noneMatch(named -> named.variable().isConditional())) {
      return ((Nataf) model.joint()).normalCorrelation();
    }
    call.warn(
        "inside a conditional group the matrix shows 0: that dependence is not a correlation in normal space");
    return model
        .dependence()
        .partial()
        .map(PartialJoint::normalCorrelation)
        .orElseGet(() -> pairByPair(model));
  }

  private static double[][] pairByPair(SheetModel model) {
    double[][] r0 = new double[model.variables().size()][model.variables().size()];
    for (var pair : model.dependence().correlations()) {
      Variable a = model.variables().get(pair.first()).variable();
      Variable b = model.variables().get(pair.second()).variable();
      if (!a.isConditional() && !b.isConditional()) {
        r0[pair.first()][pair.second()] =
            Nataf.rho0(a.distribution(), b.distribution(), pair.rho());
        r0[pair.second()][pair.first()] = r0[pair.first()][pair.second()];
      }
    }
    return r0;
  }
}
