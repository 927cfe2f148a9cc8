package org.betacalc.sheets.assessment;

import java.util.List;
import java.util.Optional;
import org.betacalc.sheets.assessment.Estimate.Method;
import org.betacalc.sheets.call.Outcome;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;

/**
 * What FORM, SORM and simulation say of one margin. Cells, the Analyse sheet, the report and the
 * command line all get their verdict here.
 *
 * @param estimates one for each method, in their order
 * @param doubts those of the warnings that could make every index unsafe
 */
public record Findings(List<Estimate> estimates, List<String> warnings, List<String> doubts) {
  /** Makes the call that gives a method's estimate. */
  @FunctionalInterface
  public interface Calls {
    Outcome make(Method method, String function, List<Input> inputs);
  }

  public static Findings of(CellAddress cell, long seed, Calls calls) {
    Input margin = new Input.Cells(RangeAddress.of(cell));
    Input omitted = Input.Omitted.ARGUMENT;
    Outcome form = calls.make(Method.FORM, "FORM_BETA", List.of(margin));
    Outcome sorm = calls.make(Method.SORM, "SORM_BETA", List.of(margin));
    Outcome simulation =
        calls.make(
            Method.SIMULATION,
            "SIM_TABLE",
            List.of(margin, omitted, omitted, new Input.Single(Value.of((double) seed))));
    List<Outcome> all = List.of(form, sorm, simulation);
    return new Findings(
        List.of(
            Estimate.ofIndex(Method.FORM, form),
            Estimate.ofIndex(Method.SORM, sorm),
            simulated(simulation)),
        all.stream().flatMap(outcome -> outcome.warnings().stream()).distinct().toList(),
        all.stream().flatMap(outcome -> outcome.doubts().stream()).distinct().toList());
  }

  public Verdict verdict(Target target) {
    return Verdict.of(estimates, doubts, target.beta());
  }

  private static Estimate simulated(Outcome outcome) {
    if (outcome.problem().isPresent()) {
      return new Estimate.Refusal(Method.SIMULATION, outcome.problem().get());
    }
    List<Value> row = outcome.rows().get(1);
    var sampling =
        new Estimate.Sampling(
            TypedText.asText(row.get(0)),
            number(row.get(3)),
            number(row.get(4)),
            (long) number(row.get(5)));
    double beta =
        row.get(2) instanceof Value.Numeric index ? index.number() : Double.NEGATIVE_INFINITY;
    return new Estimate.Answer(Method.SIMULATION, beta, number(row.get(1)), Optional.of(sampling));
  }

  private static double number(Value value) {
    return ((Value.Numeric) value).number();
  }
}
