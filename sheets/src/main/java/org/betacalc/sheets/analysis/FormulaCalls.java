package org.betacalc.sheets.analysis;

import org.betacalc.sheets.compiler.trace.AddIns;
import org.betacalc.sheets.compiler.trace.ValueEnvironment;
import org.betacalc.sheets.workbook.WorkbookView;

/**
 * Makes the BetaCalc calls in a workbook's formulas. The cell functions stand on this package, so
 * they are handed in.
 */
public interface FormulaCalls {
  /** For compiling a model. Unless {@code withAnalyses}, an analysis among its cells gives #N/A. */
  AddIns inModel(Inquiry inquiry, boolean withAnalyses);

  /** For calculating the cells of {@code view}, within the time of the inquiry. */
  ValueEnvironment.Calls in(WorkbookView view, Inquiry inquiry);
}
