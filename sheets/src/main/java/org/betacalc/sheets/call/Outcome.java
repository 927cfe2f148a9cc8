package org.betacalc.sheets.call;

import java.util.List;
import java.util.Optional;
import org.betacalc.sheets.analysis.Answer;
import org.betacalc.sheets.workbook.Value;

/**
 * How a call ended.
 *
 * @param rows the result; a single error if there is a problem
 * @param warnings what to beware of in the result
 * @param problem why there is no result: the cell, the cause and the cure
 */
public record Outcome(List<List<Value>> rows, List<String> warnings, Optional<String> problem) {
  static Outcome of(Answer<Result> answer) {
    return answer instanceof Answer.Refused<Result> refused
        ? failure(refused.fault(), refused.reason())
        : new Outcome(answer.result().orElseThrow().rows(), answer.warnings(), Optional.empty());
  }

  static Outcome failure(Value.Fault fault, String problem) {
    return new Outcome(Result.of(fault).rows(), List.of(), Optional.of(problem));
  }

  /** The first value, which is what a single cell shows. */
  public Value value() {
    return rows.get(0).get(0);
  }
}
