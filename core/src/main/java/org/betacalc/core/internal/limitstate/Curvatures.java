package org.betacalc.core.internal.limitstate;

import static org.betacalc.core.internal.algebra.Vectors.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.internal.algebra.Vectors;
import org.betacalc.core.internal.optimizer.SqpSolver;

/** The principal curvatures of the limit state, from central differences of its gradient. */
public final class Curvatures {

  /**
   * Short enough for a local curvature, and long enough for a gradient that is itself a difference.
   */
  private static final double STEP = 1e-4;

  /** A larger curvature is a kink between the two points of a difference. */
  private static final double SHARPEST = 50;

  /** The eigenvalues cost the cube of this. */
  private static final int MOST_VARIABLES = 500;

  private Curvatures() {}

  /** In rising order; positive where the surface bends away from the origin. */
  public static double[] at(LimitState margin, double[] u, double[] alpha, boolean isSmooth) {
    if (!isSmooth) {
      throw kink();
    } else if (margin.dimension > MOST_VARIABLES) {
      throw new AnalysisException(
          AnalysisException.Reason.NOT_APPLICABLE,
          "SORM takes at most " + MOST_VARIABLES + " variables; use FORM or simulation");
    }

    UnaryOperator<double[]> gradient = surfaceGradient(margin.unrounded().orElse(margin), u, alpha);
    double[] normal = gradient.apply(u);
    int size = u.length - 1;
    double[][] tangents = tangents(Vectors.unit(normal));
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      double[] ahead = gradient.apply(plus(u, STEP, tangents[i]));
      double[] change = plus(ahead, -1, gradient.apply(plus(u, -STEP, tangents[i])));
      for (int j = 0; j < size; j++) {
        double half = Vectors.dot(change, tangents[j]) / (4 * STEP * Vectors.norm(normal));
        if (!(Math.abs(half) < SHARPEST / 2)) {
          throw kink();
        }
        matrix[i][j] += half;
        matrix[j][i] += half;
      }
    }
    return size == 0 ? new double[0] : eigenvalues(matrix);
  }

  /** Where the margin jumps across 0, the surface is that of a switch. */
  private static UnaryOperator<double[]> surfaceGradient(
      LimitState state, double[] point, double[] alpha) {
    if (state.pieces().isPresent()) {
      double[] beyond = plus(point, state.sign * STEP, alpha);
      SqpSolver rest =
          new PieceWalk(state).from(beyond, new ArrayList<>()).orElseThrow(Curvatures::kink);
      List<Integer> touching = rest.last().touching();
      if (touching.size() == 1 && touching.get(0) > 0) {
        return u -> rest.region.at(u).gradients()[touching.get(0)];
      }
    }
    return u -> state.at(u).gradients()[0];
  }

  /**
   * The rows after the first of the Householder reflection that takes the first axis to the normal.
   */
  private static double[][] tangents(double[] normal) {
    double[] mirror =
        Vectors.unit(plus(normal, normal[0] < 0 ? -1 : 1, Vectors.axis(normal.length, 0)));
    double[][] tangents = new double[normal.length - 1][];
    Arrays.setAll(
        tangents, i -> plus(Vectors.axis(normal.length, i + 1), -2 * mirror[i + 1], mirror));
    return tangents;
  }

  private static double[] eigenvalues(double[][] matrix) {
    // The shift keeps the iteration from chasing the rounding noise of a flat surface.
    for (int i = 0; i < matrix.length; i++) {
      matrix[i][i] += 1;
    }
    double[] shifted =
        new EigenDecomposition(MatrixUtils.createRealMatrix(matrix)).getRealEigenvalues();
    return Arrays.stream(shifted).map(value -> value - 1).sorted().toArray();
  }

  private static AnalysisException kink() {
    return new AnalysisException(
        AnalysisException.Reason.NOT_APPLICABLE,
        "the design point lies on a kink, a jump or a ripple of the limit state, where it has no"
            + " curvature, so SORM does not apply; use simulation");
  }
}
