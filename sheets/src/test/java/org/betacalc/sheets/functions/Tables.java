package org.betacalc.sheets.functions;

import static org.assertj.core.api.Assertions.assertThat;

import org.betacalc.sheets.call.Outcome;
import org.betacalc.sheets.workbook.Value;

/** Reads the results of table functions. */
final class Tables {
  private Tables() {}

  /** A bare table that must hold numbers only. */
  static double[][] numbers(Outcome outcome) {
    assertThat(outcome.problem()).isEmpty();
    return outcome.rows().stream()
        .map(row -> row.stream().mapToDouble(cell -> ((Value.Numeric) cell).number()).toArray())
        .toArray(double[][]::new);
  }
}
