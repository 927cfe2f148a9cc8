package org.betacalc.core.internal.limitstate;

import java.util.Arrays;
import java.util.List;
import org.betacalc.core.internal.algebra.ProbeDirections;
import org.betacalc.core.internal.algebra.Vectors;
import org.betacalc.core.model.Piecewise;

/** Estimates how far from the origin each switch changes sides, for all of them at once. */
public final class SwitchDistances {
  private final LimitState state;
  private final Piecewise pieces;
  private final Piecewise.Piece atOrigin;

  private SwitchDistances(LimitState state, Piecewise pieces) {
    this.state = state;
    this.pieces = pieces;
    atOrigin = evaluate(new double[state.dimension]);
  }

  /**
   * The distances, by secants from the origin to a sphere: these need no sweep for each switch, and
   * they see the growth of a tail, which the gradient at the origin does not.
   */
  public static double[] of(LimitState state, Piecewise pieces, double radius) {
    return new SwitchDistances(state, pieces).estimate(radius);
  }

  private double[] estimate(double radius) {
    int count = pieces.switchCount();
    double[] alongAxes = new double[count];
    double[] obliquely = new double[count];
    List<double[]> directions = ProbeDirections.around(state.dimension);
    for (int k = 0; k < directions.size(); k += 2) {
      Piecewise.Piece ahead = evaluate(Vectors.times(radius, directions.get(k)));
      Piecewise.Piece behind = evaluate(Vectors.times(radius, directions.get(k + 1)));
      for (int j = 0; j < count; j++) {
        double approach = Math.max(approach(ahead, j), approach(behind, j));
        if (k < 2 * state.dimension) {
          alongAxes[j] += approach * approach;
        } else {
          obliquely[j] = Math.max(obliquely[j], approach);
        }
      }
    }
    double[] distances = new double[count];
    Arrays.setAll(distances, j -> radius / Math.max(Math.sqrt(alongAxes[j]), obliquely[j]));
    return distances;
  }

  /** The share of its way to 0 that a switching function has gone; 1 if that is not known. */
  private double approach(Piecewise.Piece piece, int index) {
    double start = atOrigin.switchValue(index);
    double change = piece.switchValue(index) - start;
    if (change == 0 || (Double.isNaN(change) && !Double.isNaN(start))) {
      return 0;
    }
    return start == 0 || Double.isNaN(start) ? 1 : Math.max(0, -change / start);
  }

  private Piecewise.Piece evaluate(double[] u) {
    state.count();
    return pieces.evaluate(state.joint.toPhysical(u), new byte[pieces.switchCount()]);
  }
}
