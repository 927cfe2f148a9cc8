package org.betacalc.core.internal.design;

import java.util.function.DoubleUnaryOperator;

/** dβ/d(parameter), by differences over a step that is sized by its effect on β. */
public final class IndexSlope {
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

  /** What the differences came to. */
  public sealed interface Slope {}

  /** β has a derivative, at least on the side on which the model is valid. */
  public record Smooth(double slope) implements Slope {}

  /** β has one slope below the value and another above. */
  public record Kink(double left, double right) implements Slope {}

  /** The mean slope over a change of β of 0.05, as shorter steps see only noise. */
  public record Noisy(double slope) implements Slope {}

  /** Why there is no slope. */
  public enum None implements Slope {
    /** β jumps or scatters. */
    IRREGULAR,
    /** The model has no index on either side. */
    ISOLATED
  }

  private final DoubleUnaryOperator curve;
  private final double value;

  private IndexSlope(DoubleUnaryOperator curve, double value) {
    this.curve = curve;
    this.value = value;
  }

  /**
   * The slope at {@code value}.
   *
   * @param curve β for a value; not finite where the model has no index
   */
  public static Slope of(DoubleUnaryOperator curve, double value) {
    var differences = new IndexSlope(curve, value);
    Sides fine = differences.sides(FINE);
    if (!Double.isFinite(fine.central())) {
      return differences.oneSided(fine);
    }
    return fine.agree() ? new Smooth(fine.central()) : differences.acrossIrregularity(fine);
  }

  /** The two sides differ: at a turning point of β, on a kink, on noise, or at a jump. */
  private Slope acrossIrregularity(Sides fine) {
    double quarter = fine.step / 4;
    Sides finer = sidesOver(quarter);
    double gap = Math.abs(fine.left - fine.right);
    double finerGap = Math.abs(finer.left - finer.right);
    if (Math.abs(finerGap - gap / 4) < 0.02 * gap) {
      return new Smooth(finer.central());
    } else if (Math.abs(finerGap - gap) < 0.02 * gap) {
      return new Kink(finer.left, finer.right);
    }
    Sides coarse = sides(COARSE);
    if (Math.abs(coarse.left - coarse.right) < 0.2 * Math.abs(coarse.central())) {
      return new Noisy(coarse.central());
    }
    return None.IRREGULAR;
  }

  /** Richardson's extrapolation on the side on which the model is valid. */
  private Slope oneSided(Sides sides) {
    Sides half = sidesOver(sides.step / 2);
    double slope =
        Double.isFinite(sides.right) ? 2 * half.right - sides.right : 2 * half.left - sides.left;
    return Double.isFinite(slope) ? new Smooth(slope) : None.ISOLATED;
  }

  /**
   * Resizes the step until β changes by about {@code change}, but keeps it small beside the value.
   */
  private Sides sides(double change) {
    double size = Math.abs(value);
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
    double beta = curve.applyAsDouble(value);
    return new Sides(
        step,
        (beta - curve.applyAsDouble(value - step)) / step,
        (curve.applyAsDouble(value + step) - beta) / step);
  }

  private static double finiteSize(double slope) {
    return Double.isFinite(slope) ? Math.abs(slope) : 0;
  }
}
