package org.betacalc.sheets.functions;

import static org.betacalc.sheets.call.Parameter.RESULT;
import static org.betacalc.sheets.call.Parameter.SEED;
import static org.betacalc.sheets.call.Parameter.VARIABLES;

import java.util.List;
import org.betacalc.core.moments.Concentrations;
import org.betacalc.core.moments.Statistic;
import org.betacalc.sheets.analysis.statistics.HypercubeMomentQuestion;
import org.betacalc.sheets.analysis.statistics.PointCountQuestion;
import org.betacalc.sheets.analysis.statistics.PointDesign;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;

/** Latin hypercube samples, and Hong's hypercube point concentration sampling. */
final class HypercubeFunctions {
  private static final Parameter SIZE =
      Parameter.required("n", "The number of samples, which is also the number of strata.");
  private static final Parameter COUNT =
      Parameter.required("k", "The number of concentrations a variable; 3 to 5 is usual.");

  static final List<CellFunction> ALL =
      List.of(
          CellFunction.named(
                  "LHS_SAMPLE",
                  "A Latin hypercube sample: n rows, with a column a variable.",
                  VARIABLES,
                  SIZE,
                  SEED)
              .givingTable(
                  call ->
                      PointTable.of(call, new PointDesign.Latin(size(call), call.get(SEED).seed()))
                          .withoutWeights()),
          CellFunction.named(
                  "HPCS_SAMPLE",
                  "A hypercube point concentration sample: a column a variable, then the weight. Of its n rows the distinct points come first; the rest have the weight 0.",
                  VARIABLES,
                  SIZE,
                  COUNT,
                  SEED)
              .givingTable(call -> PointTable.of(call, design(call)).padded(size(call))),
          ofResult("HPCS_MEAN", "The mean of a result, by hypercube point concentration sampling.")
              .givingNumber(call -> estimate(call, Statistic.MEAN)),
          ofResult(
                  "HPCS_SD",
                  "The standard deviation of a result, by hypercube point concentration sampling.")
              .givingNumber(call -> estimate(call, Statistic.SD)),
          ofResult(
                  "HPCS_COUNT",
                  "The number of distinct points at which HPCS_MEAN and HPCS_SD evaluate the result.")
              .givingNumber(
                  call -> call.ask(new PointCountQuestion(call.get(RESULT).cell(), design(call)))));

  private HypercubeFunctions() {}

  private static CellFunction.Declaration ofResult(String name, String help) {
    return CellFunction.named(name, help, RESULT, SIZE, COUNT, SEED);
  }

  private static double estimate(Call call, Statistic statistic) {
    return call.ask(new HypercubeMomentQuestion(call.get(RESULT).cell(), statistic, design(call)));
  }

  private static PointDesign.Concentrated design(Call call) {
    return new PointDesign.Concentrated(
        size(call),
        (int) call.get(COUNT).whole(1, Concentrations.MAX_COUNT),
        call.get(SEED).seed());
  }

  private static int size(Call call) {
    return (int) call.get(SIZE).whole(1, 1_000_000);
  }
}
