package org.betacalc.sheets.call;

import java.util.List;
import org.betacalc.sheets.compiler.formula.CallSite;
import org.betacalc.sheets.workbook.Input;

/**
 * A BetaCalc call in a formula.
 *
 * @param inputs its arguments now; any reference is given as {@link Input.Cells}
 * @param outcome what it gives
 */
public record WrittenCall(
    CellFunction function, List<Input> inputs, CallSite site, Outcome outcome) {}
