package org.betacalc.extension;

import org.betacalc.sheets.workbook.Value;

/** When a value of the model is the value that Calc gives. */
final class Agreement {
  private Agreement() {}

  /** Numbers to 1e-9; an error for an error, and #N/A, which formulas can tell apart, for #N/A. */
  static boolean holds(Value ours, Value calcs) {
    if (ours instanceof Value.Numeric a && calcs instanceof Value.Numeric b) {
      return Math.abs(a.number() - b.number()) <= 1e-9 * Math.max(1, Math.abs(b.number()));
    } else if (ours instanceof Value.Fault && calcs instanceof Value.Fault) {
      return ours.equals(Value.Fault.NA) == calcs.equals(Value.Fault.NA);
    }
    return ours.equals(calcs) || (ours.equals(Value.of(0)) && calcs.equals(Value.of("")));
  }
}
