package org.betacalc.sheets.analysis.reliability;

import org.betacalc.core.form.FormResult;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.compiler.trace.Variable;
import org.betacalc.sheets.model.SheetModel;

/** What FORM has found for a margin, with the model that names its variables. */
public record DesignPoints(SheetModel model, FormResult result) {
  /** Whether the margin depends on a variable; one that was expected to gets a warning. */
  boolean use(Variable variable, Inquiry inquiry) {
    boolean used = model.indexOf(variable) >= 0;
    if (!used && !variable.isConstant()) {
      inquiry.warn(
          "the margin does not depend on the variable in "
              + inquiry.workbook().label(variable.cell())
              + "; if it should, check that its formulas refer to that cell");
    }
    return used;
  }
}
