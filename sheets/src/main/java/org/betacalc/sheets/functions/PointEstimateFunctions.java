package org.betacalc.sheets.functions;

import static org.betacalc.sheets.call.Parameter.RESULT;
import static org.betacalc.sheets.call.Parameter.VARIABLE;
import static org.betacalc.sheets.call.Parameter.VARIABLES;

import java.util.List;
import java.util.stream.IntStream;
import org.betacalc.core.moments.Concentrations;
import org.betacalc.core.moments.PointEstimates;
import org.betacalc.core.moments.Rule;
import org.betacalc.core.moments.Statistic;
import org.betacalc.sheets.analysis.statistics.MomentQuestion;
import org.betacalc.sheets.analysis.statistics.PointDesign;
import org.betacalc.sheets.analysis.statistics.RawMomentQuestion;
import org.betacalc.sheets.analysis.variables.ConcentrationsQuestion;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.call.Result;
import org.betacalc.sheets.workbook.Choices;

/** Moments from a few weighted points. */
final class PointEstimateFunctions {
  private static final Choices<Rule> RULES =
      Choices.<Rule>of("rule")
          .with(Rule.AUTO, Rule.AUTO.label(), "automatic")
          .with(Rule.PRODUCT, Rule.PRODUCT.label())
          .with(Rule.TENSOR, Rule.TENSOR.label(), "grid")
          .with(Rule.SIMPLEX, Rule.SIMPLEX.label(), "simplex")
          .with(Rule.AXES, Rule.AXES.label())
          .with(Rule.AXES_AND_PAIRS, Rule.AXES_AND_PAIRS.label())
          .with(Rule.ROSENBLUETH, Rule.ROSENBLUETH.label(), "two-point");

  private static final Parameter RULE =
      Parameter.optional(
          "rule",
          "\"auto\" (default: refines until the answer settles), \"product\", \"tensor\", \"n+1\", \"2n\", \"2n^2+1\" or \"rosenblueth\".");
  private static final Parameter FIXED_RULE =
      Parameter.optional(
          "rule", "\"2n^2+1\" (default), \"2n\", \"n+1\", \"tensor\" or \"rosenblueth\".");
  private static final Parameter POINTS =
      Parameter.optional(
          "points", "The number of points a variable, for \"product\" and \"tensor\". Default 3.");
  private static final Parameter ORDER =
      Parameter.required("k", "The order of the moment: 1 for the mean, 2 for the mean square.");
  private static final Parameter COUNT =
      Parameter.required("k", "The number of concentrations, from 1 to 21.");

  static final List<CellFunction> ALL =
      List.of(
          statistic("PE_MEAN", "The mean of a result", Statistic.MEAN),
          statistic("PE_SD", "The standard deviation of a result", Statistic.SD),
          statistic("PE_SKEW", "The skewness of a result", Statistic.SKEWNESS),
          statistic(
              "PE_KURT", "The kurtosis of a result (3 for a normal variable)", Statistic.KURTOSIS),
          CellFunction.named(
                  "PE_MOMENT",
                  "The mean of a result's k-th power, from its values at weighted points.",
                  RESULT,
                  ORDER,
                  RULE,
                  POINTS)
              .givingNumber(PointEstimateFunctions::rawMoment),
          CellFunction.named(
                  "PE_POINTS",
                  "The points of a rule, to evaluate elsewhere: a row a point, with a column a variable and then the weight.",
                  VARIABLES,
                  FIXED_RULE,
                  POINTS)
              .givingTable(PointEstimateFunctions::points),
          CellFunction.named(
                  "PE_CONCENTRATIONS",
                  "k rows of a location and its probability, which together match the variable's first 2k−1 moments.",
                  VARIABLE,
                  COUNT)
              .givingTable(PointEstimateFunctions::concentrations));

  private PointEstimateFunctions() {}

  private static CellFunction statistic(String name, String what, Statistic statistic) {
    return CellFunction.named(
            name, what + ", from its values at weighted points.", RESULT, RULE, POINTS)
        .givingNumber(
            call ->
                call.ask(
                    new MomentQuestion(
                        call.get(RESULT).cell(), statistic, rule(call, RULE, Rule.AUTO))));
  }

  private static double rawMoment(Call call) {
    int k = (int) call.get(ORDER).whole(0, 100);
    return call.ask(new RawMomentQuestion(call.get(RESULT).cell(), k, rule(call, RULE, Rule.AUTO)));
  }

  private static Result points(Call call) {
    return PointTable.of(call, rule(call, FIXED_RULE, Rule.AXES_AND_PAIRS)).withWeights();
  }

  private static Result concentrations(Call call) {
    int k = (int) call.get(COUNT).whole(1, Concentrations.MAX_COUNT);
    Concentrations points = call.ask(new ConcentrationsQuestion(call.get(VARIABLE).cell(), k));
    return Result.bare(
        IntStream.range(0, k)
            .mapToObj(j -> new double[] {points.locations()[j], points.probabilities()[j]})
            .toArray(double[][]::new));
  }

  /** The arguments {@code rule} and {@code points}. */
  private static PointDesign.ByRule rule(Call call, Parameter parameter, Rule fallback) {
    Rule rule = call.get(parameter).choiceOr(fallback, RULES);
    if (rule.takesPoints()) {
      return new PointDesign.ByRule(
          rule,
          (int)
              call.get(POINTS)
                  .wholeOr(PointEstimates.DEFAULT_POINTS, 1, Concentrations.MAX_NORMAL_COUNT));
    } else if (call.get(POINTS).numberOr(0) != 0) {
      call.warn("the rule \"" + rule.label() + "\" places its own points, so 'points' is not used");
    }
    return new PointDesign.ByRule(rule, PointEstimates.DEFAULT_POINTS);
  }
}
