package org.betacalc.sheets.analysis.reliability;

import org.betacalc.core.internal.design.IndexSlope;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Figures;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;

/** The change of the first order index for a unit change of an input cell. */
public record SlopeQuestion(CellAddress margin, CellAddress input) implements Question<Double> {

  @Override
  public Double answer(Inquiry inquiry) {
    var curve = new IndexCurve(inquiry, margin, input);
    DesignSearch.of(inquiry, curve.shownModel()).checked().result().nearest();
    if (curve.shownModel().response().unrounded().isPresent()) {
      inquiry.warn("the margin rounds, so this is the slope of the margin without its rounding");
      curve.ignoreRounding();
    }
    IndexSlope.Slope slope = IndexSlope.of(curve::at, curve.shown());
    if (!curve.modelChanged()) {
      inquiry.warn(
          "a small change of the cell does not reach the margin; check that it is the right cell");
      return 0.0;
    } else if (slope instanceof IndexSlope.Smooth smooth) {
      return smooth.slope();
    } else if (slope instanceof IndexSlope.Kink kink) {
      inquiry.warn(
          "beta has a kink here, as when two ways to fail are equally likely: its slope is %s below this value and %s above, and this is their mean"
              .formatted(Figures.of(kink.left(), 4), Figures.of(kink.right(), 4)));
      return (kink.left() + kink.right()) / 2;
    } else if (slope instanceof IndexSlope.Noisy noisy) {
      inquiry.warn("the margin is noisy, so this is the mean slope over a change of beta of 0.05");
      return noisy.slope();
    }
    throw slope == IndexSlope.None.IRREGULAR
        ? new SheetException(
            input,
            "beta jumps or scatters around the value of this cell, so it has no slope; compare FORM_BETA for two values",
            Value.Fault.NO_CONVERGENCE)
        : new SheetException(
            input,
            "the model has no index when this cell is changed a little; point at a cell that can take any value near its own");
  }
}
