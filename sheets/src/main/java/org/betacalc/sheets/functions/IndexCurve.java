package org.betacalc.sheets.functions;

import static org.betacalc.sheets.call.Parameter.MARGIN;

import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.form.FormResult;
import org.betacalc.core.form.NoFailureException;
import org.betacalc.core.model.Response;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.call.Parameter;
import org.betacalc.sheets.call.TrialCell;
import org.betacalc.sheets.compiler.graph.Fingerprint;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;

/**
 * The index as a function of the number in an input cell. Each value gets a model and a global
 * search of its own, so the cell may feed anything, and the governing design point may change.
 */
final class IndexCurve {
  private final Call call;
  private final TrialCell input;
  private final SheetModel shownModel;
  private final Map<Fingerprint, Double> indices = new HashMap<>();
  private UnaryOperator<Response> view = UnaryOperator.identity();
  private boolean modelChanged;

  IndexCurve(Call call, Parameter cell) {
    this.call = call;
    shownModel = call.model(MARGIN);
    input = call.trial(cell);
  }

  double shown() {
    return input.shown();
  }

  SheetModel shownModel() {
    return shownModel;
  }

  SheetModel modelAt(double value) {
    return value == shown() ? shownModel : call.modelIf(MARGIN, input, value);
  }

  /** From now on follows the margin without its rounding. */
  void ignoreRounding() {
    view = margin -> margin.unrounded().orElse(margin);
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
      call.deadline().check("the search through the values of the cell");
      modelChanged = true;
      return Double.NaN;
    }
  }

  /** An error that names the input cell. */
  SheetException refusal(String message, Value.Fault fault) {
    return new SheetException(input.cell(), message, fault);
  }

  private double indexOf(SheetModel model) {
    try {
      FormResult result = DesignSearch.solve(call.deadline(), model, view.apply(model.response()));
      return result.designPoints().isEmpty() ? Double.NEGATIVE_INFINITY : result.nearest().beta();
    } catch (NoFailureException safe) {
      return Double.POSITIVE_INFINITY;
    }
  }
}
