package org.betacalc.sheets.analysis.reliability;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.form.FormResult;
import org.betacalc.core.form.NoFailureException;
import org.betacalc.core.model.Response;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.compiler.graph.Fingerprint;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.model.TrialCell;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.SheetException;

/**
 * The index as a function of the number in an input cell. Each value gets a model and a global
 * search of its own, so the cell may feed anything, and the governing design point may change.
 */
final class IndexCurve {
  private final Inquiry inquiry;
  private final CellAddress margin;
  private final TrialCell input;
  private final SheetModel shownModel;
  private final Map<Fingerprint, Double> indices = new HashMap<>();
  private UnaryOperator<Response> view = UnaryOperator.identity();
  private boolean modelChanged;

  IndexCurve(Inquiry inquiry, CellAddress margin, CellAddress cell) {
    this.margin = margin;
    this.inquiry = inquiry;
    shownModel = inquiry.margin(margin);
    input = new TrialCell(cell, inquiry.compilation().root());
  }

  double shown() {
    return input.shown();
  }

  SheetModel shownModel() {
    return shownModel;
  }

  SheetModel modelAt(double value) {
    return value == shown() ? shownModel : inquiry.modelIf(margin, input.cell(), value);
  }

  /** From now on follows the margin without its rounding. */
  void ignoreRounding() {
    view = response -> response.unrounded().orElse(response);
    indices.clear();
  }

  /** Whether any value tried so far gave another model than the sheet's. */
  boolean modelChanged() {
    return modelChanged;
  }

  /** β; infinite where failure is impossible or certain, and NaN where the model is not valid. */
  double at(double value) {
    try {
      SheetModel model = modelAt(value);
      modelChanged |= !model.fingerprint().equals(shownModel.fingerprint());
      return indices.computeIfAbsent(model.fingerprint(), key -> indexOf(model));
    } catch (SheetException | InvalidInputException | AnalysisException invalid) {
      inquiry.deadline().check("the search through the values of the cell");
      modelChanged = true;
      return Double.NaN;
    }
  }

  private double indexOf(SheetModel model) {
    try {
      FormResult result =
          DesignSearch.solve(inquiry.deadline(), model, view.apply(model.response()));
      return result.designPoints().isEmpty() ? Double.NEGATIVE_INFINITY : result.nearest().beta();
    } catch (NoFailureException safe) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
