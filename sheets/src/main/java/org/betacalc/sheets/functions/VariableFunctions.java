package org.betacalc.sheets.functions;

import java.util.List;
import org.betacalc.core.distribution.Family;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.compile.VariableDefinition;
import org.betacalc.sheets.graph.Node;
import org.betacalc.sheets.workbook.Value;

/** The functions that make a cell a random variable. */
final class VariableFunctions {
  static final Parameter DISTRIBUTION =
      Parameter.required(
          "distribution",
          "normal, lognormal, uniform, exponential, rayleigh, gumbel, gumbelmin, gamma, frechet or"
              + " weibull, in quotes.");
  static final Parameter MEAN = Parameter.required("mean", "The mean of the variable itself.");
  static final Parameter SD =
      Parameter.required(
          "sd", "The standard deviation, in the unit of the mean. 0 makes a constant.");

  static final List<CellFunction> ALL =
      List.of(
          CellFunction.named(
                  "RV",
                  "A random variable, by its mean and standard deviation. The cell shows the mean.",
                  DISTRIBUTION,
                  MEAN,
                  SD)
              .givingVariable(VariableFunctions::byMoments));

  private VariableFunctions() {}

  private static Node byMoments(Call call) {
    Family family = call.get(DISTRIBUTION).choice(DistributionNames.FAMILIES);
    if (!family.isFixedByMoments()) {
      throw call.get(DISTRIBUTION)
          .refusal("a mean and an sd do not fix it, so use RV_NATIVE or RV_BOUNDED");
    }
    Node mean = call.get(MEAN).node();
    Node sd = call.get(SD).node();
    if (sd.isConstant() && sd.value() instanceof Value.Numeric given && given.number() <= 0) {
      if (given.number() < 0) {
        throw call.get(SD).refusal("it cannot be negative, so give 0 or more");
      }
      return call.defineConstant(mean);
    }
    return call.define(
        VariableDefinition.of(
                "RV " + family, List.of(mean, sd), p -> family.withMoments(p[0], p[1]))
            .showing((p, distribution) -> p[0]));
  }
}
