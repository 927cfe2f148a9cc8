package org.betacalc.sheets.excel.report;

import org.apache.poi.ss.formula.FormulaParseException;
import org.apache.poi.ss.usermodel.Name;

/** Sets the content of a defined name. */
final class DefinedNames {
  private DefinedNames() {}

  /** A formula that POI cannot read becomes #N/A, which is never taken for a number. */
  static void setFormula(Name name, String formula) {
    try {
      name.setRefersToFormula(formula);
    } catch (FormulaParseException | IllegalArgumentException | IllegalStateException refused) {
      name.setRefersToFormula("NA()");
    }
  }
}
