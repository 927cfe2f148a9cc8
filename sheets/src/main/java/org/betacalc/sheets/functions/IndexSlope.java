package org.betacalc.sheets.functions;

import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.workbook.Figures;
import org.betacalc.sheets.workbook.Value;

/** dβ/d(cell), by differences over a step that is sized by its effect on β. */
final class IndexSlope {
  /** A change of β that is far above the error of a search, and far below that of its curve. */
  private static final double FINE = 1e-4;

  /** A change of β that is far above the ripples of a noisy margin. */
  private static final double COARSE = 0.05;

  private static final int RESIZINGS = 6;

  /** The slopes to the left and to the right; one is not finite where the model ends. */
  private record Sides(double step, double left, double right) {
    double central() {
      return (left + right) / 2;
    }

    boolean agree() {
      double allowed = 0.01 * Math.max(Math.abs(left), Math.abs(right)) + 1e-10 / step;
      return Math.abs(left - right) <= allowed;
    }
  }

  private final Call call;
  private final IndexCurve curve;

  IndexSlope(Call call, IndexCurve curve) {
    this.call = call;
    this.curve = curve;
  }

  double slope() {
    DesignSearch.of(call, curve.shownModel()).checked().result().nearest();
    if (curve.shownModel().response().unrounded().isPresent()) {
      call.warn("the margin rounds, so this is the slope of the margin without its rounding");
      curve.ignoreRounding();
    }
    Sides fine = sides(FINE);
    if (!curve.modelChanged()) {
      call.warn(
          "a small change of the cell does not reach the margin; check that it is the right cell");
      return 0;
    } else if (!Double.isFinite(fine.central())) {
      return oneSided(fine);
    }
    return fine.agree() ? fine.central() : acrossIrregularity(fine);
  }

  /** The two sides differ: at a turning point of β, on a kink, on noise, or at a jump. */
  private double acrossIrregularity(Sides fine) {
    double quarter = fine.step / 4;
    Sides finer = sidesOver(quarter);
    double gap = Math.abs(fine.left - fine.right);
    double finerGap = Math.abs(finer.left - finer.right);
    if (Math.abs(finerGap - gap / 4) < 0.02 * gap) {
      return finer.central();
    } else if (Math.abs(finerGap - gap) < 0.02 * gap) {
      call.warn(
          "beta has a kink here, as when two ways to fail are equally likely: its slope is %s below this value and %s above, and this is their mean"
              .formatted(Figures.of(finer.left, 4), Figures.of(finer.right, 4)));
      return finer.central();
    }
    Sides coarse = sides(COARSE);
    if (Math.abs(coarse.left - coarse.right) < 0.2 * Math.abs(coarse.central())) {
      call.warn("the margin is noisy, so this is the mean slope over a change of beta of 0.05");
      return coarse.central();
    }
    throw curve.refusal(
        "beta jumps or scatters around the value of this cell, so it has no slope; compare FORM_BETA for two values",
        Value.Fault.NO_CONVERGENCE);
  }

  /** Richardson's extrapolation on the side on which the model is valid. */
  private double oneSided(Sides sides) {
    Sides half = sidesOver(sides.step / 2);
    double slope =
        Double.isFinite(sides.right) ? 2 * half.right - sides.right : 2 * half.left - sides.left;
    if (!Double.isFinite(slope)) {
      throw curve.refusal(
          "the model has no index when this cell is changed a little; point at a cell that can take any value near its own",
          Value.Fault.ARGUMENT);
    }
    return slope;
  }

  /**
   * Resizes the step until β changes by about {@code change}, but keeps it small beside the value.
   */
  private Sides sides(double change) {
    double size = Math.abs(curve.shown());
    double longest = size == 0 ? Double.MAX_VALUE : Math.min(0.2, 10 * change) * size;
    Sides sides = sidesOver(change * (size == 0 ? 1 : size));
    for (int i = 0; i < RESIZINGS; i++) {
      double reached = sides.step * Math.max(finiteSize(sides.left), finiteSize(sides.right));
      boolean lost = !Double.isFinite(sides.left) && !Double.isFinite(sides.right);
      double factor = lost ? 1e-3 : Math.min(1e3, change / reached);
      double step = Math.min(longest, Math.max(1e-9 * size, factor * sides.step));
      if (step > sides.step / 20 && step < 20 * sides.step) {
        break;
      }
      sides = sidesOver(step);
    }
    return sides;
  }

  private Sides sidesOver(double step) {
    double beta = curve.at(curve.shown());
    return new Sides(
        step,
        (beta - curve.at(curve.shown() - step)) / step,
        (curve.at(curve.shown() + step) - beta) / step);
  }

  private static double finiteSize(double slope) {
    return Double.isFinite(slope) ? Math.abs(slope) : 0;
  }
}
