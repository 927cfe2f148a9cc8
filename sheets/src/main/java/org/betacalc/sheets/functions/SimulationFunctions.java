package org.betacalc.sheets.functions;

import static org.betacalc.sheets.call.Parameter.MARGIN;
import static org.betacalc.sheets.call.Parameter.RESULT;
import static org.betacalc.sheets.call.Parameter.SEED;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.betacalc.core.simulation.FailureEstimate;
import org.betacalc.core.simulation.Method;
import org.betacalc.core.simulation.Summary;
import org.betacalc.sheets.analysis.reliability.SimulatedIndexQuestion;
import org.betacalc.sheets.analysis.reliability.SimulationQuestion;
import org.betacalc.sheets.analysis.statistics.HistogramQuestion;
import org.betacalc.sheets.analysis.statistics.SampleQuantileQuestion;
import org.betacalc.sheets.analysis.statistics.Samples;
import org.betacalc.sheets.analysis.statistics.SummaryQuestion;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.call.Result;
import org.betacalc.sheets.workbook.Choices;
import org.betacalc.sheets.workbook.Value;

/** The functions that simulate. */
final class SimulationFunctions {

  private static final long MOST_SAMPLES = 1_000_000_000;
  private static final int MOST_BINS = 10_000;

  private static final Parameter METHOD =
      Parameter.optional(
          "method",
          "\"auto\" (default), \"mc\", \"lhs\", \"importance\", \"line\", \"directional\" or \"subset\".");
  private static final Parameter COV =
      Parameter.optional(
          "cov", "The precision to aim at, as the coefficient of variation of Pf. Default 0.02.");
  private static final Parameter SAMPLES =
      Parameter.optional("n", "The number of samples, up to 1E9. Default 100000.");
  private static final Parameter PROBABILITY =
      Parameter.required("p", "A probability between 0 and 1, such as 0.05.");
  private static final Parameter BINS =
      Parameter.required("bins", "The number of equal bins, or a range of their rising edges.");
  private static final Choices<Method> METHODS =
      Choices.<Method>of("method")
          .with(Method.AUTO, "auto", "automatic")
          .with(Method.MC, "mc", "Monte Carlo", "crude", "MCS")
          .with(Method.LHS, "lhs", "Latin hypercube", "Latin hypercube sampling")
          .with(Method.IMPORTANCE, "importance", "importance sampling", "IS")
          .with(Method.LINE, "line", "line sampling")
          .with(Method.DIRECTIONAL, "directional", "directional sampling", "directional simulation")
          .with(Method.SUBSET, "subset", "subset simulation");

  static final List<CellFunction> ALL =
      List.of(
          CellFunction.named(
                  "SIM_PF", "The probability of failure by simulation.", MARGIN, METHOD, COV, SEED)
              .givingNumber(call -> call.ask(simulation(call)).probability()),
          CellFunction.named(
                  "SIM_BETA",
                  "The reliability index by simulation, −Φ⁻¹(Pf).",
                  MARGIN,
                  METHOD,
                  COV,
                  SEED)
              .givingNumber(call -> call.ask(new SimulatedIndexQuestion(simulation(call)))),
          CellFunction.named(
                  "SIM_TABLE",
                  "A table of a simulation under a header row: method, Pf, beta, the 95% interval of Pf, evaluations, c.o.v. reached and samples with an error.",
                  MARGIN,
                  METHOD,
                  COV,
                  SEED)
              .givingTable(SimulationFunctions::table),
          CellFunction.named(
                  "SIM_MEAN", "The mean of a result, from n samples.", RESULT, SAMPLES, SEED)
              .givingNumber(call -> summary(call).mean()),
          CellFunction.named(
                  "SIM_SD",
                  "The standard deviation of a result, from n samples.",
                  RESULT,
                  SAMPLES,
                  SEED)
              .givingNumber(call -> summary(call).sd()),
          CellFunction.named(
                  "SIM_QUANTILE",
                  "The value below which a result lies with the probability p, from n samples.",
                  RESULT,
                  PROBABILITY,
                  SAMPLES,
                  SEED)
              .givingNumber(SimulationFunctions::quantile),
          CellFunction.named(
                  "SIM_HISTOGRAM",
                  "A table of a result's samples with a row for each bin: from, to, count, share and density.",
                  RESULT,
                  BINS,
                  SAMPLES,
                  SEED)
              .givingTable(SimulationFunctions::histogram));

  private SimulationFunctions() {}

  private static SimulationQuestion simulation(Call call) {
    Method method = call.get(METHOD).choiceOr(Method.AUTO, METHODS);
    double cov = call.get(COV).numberOr(SimulationQuestion.DEFAULT_COV);
    if (!(cov > 0 && cov <= 0.5)) {
      throw call.get(COV).refusal("it must be above 0 and at most 0.5, such as 0.02");
    }
    return new SimulationQuestion(call.get(MARGIN).cell(), method, cov, call.get(SEED).seed());
  }

  private static Result table(Call call) {
    FailureEstimate estimate = call.ask(simulation(call));
    return Result.table(
        List.of(
            "Method",
            "Pf",
            "Beta",
            "Pf from (95%)",
            "Pf to (95%)",
            "Evaluations",
            "C.o.v.",
            "Samples with an error"),
        List.of(
            List.of(
                Value.of(estimate.method().name().toLowerCase(Locale.ROOT)),
                Value.of(estimate.probability()),
                Value.of(estimate.beta()),
                Value.of(estimate.lower()),
                Value.of(estimate.upper()),
                Value.of((double) estimate.evaluations()),
                Value.of(estimate.cov()),
                Value.of((double) estimate.undefined()))));
  }

  private static Summary summary(Call call) {
    return call.ask(new SummaryQuestion(samples(call)));
  }

  private static double quantile(Call call) {
    double p = call.get(PROBABILITY).number();
    return call.ask(new SampleQuantileQuestion(samples(call), p));
  }

  private static Result histogram(Call call) {
    double[] edges = call.get(BINS).numbers();
    HistogramQuestion.Binning binning =
        edges.length == 1
            ? new HistogramQuestion.Equal((int) call.get(BINS).whole(1, MOST_BINS))
            : new HistogramQuestion.Between(Arrays.stream(edges).boxed().toList());
    return Result.table(
        List.of("From", "To", "Count", "Share", "Density"),
        call.ask(new HistogramQuestion(samples(call), binning)).stream()
            .map(
                bar ->
                    DoubleStream.of(
                            bar.from(), bar.to(), (double) bar.count(), bar.share(), bar.density())
                        .mapToObj(Value::of)
                        .toList())
            .toList());
  }

  private static Samples samples(Call call) {
    long size = call.get(SAMPLES).wholeOr(Samples.DEFAULT_SIZE, 2, MOST_SAMPLES);
    return new Samples(call.get(RESULT).cell(), size, call.get(SEED).seed());
  }
}
