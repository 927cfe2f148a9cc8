package org.betacalc.core.moments;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.Deadline;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.internal.algebra.Vectors;
import org.betacalc.core.internal.sampling.Block;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;

/** Points of physical space, with weights that sum to 1 and may be negative. Immutable. */
public final class WeightedPoints {
  private static final int MAX_POINTS = 2_000_000;
  private static final int MAX_COORDINATES = 16_000_000;
  private static final int BLOCK = 256;

  /** Up to this many points are mapped one by one, which keeps every digit. */
  private static final int FEW = 10_000;

  private final double[][] columns;
  private final double[] weights;

  private WeightedPoints(double[][] columns, double[] weights) {

    this.columns = columns;
    this.weights = weights;
  }

  /** Maps the points {@code standard[i][point]} of standard normal space. No array is kept. */
  public static WeightedPoints mapped(
      JointDistribution joint, double[][] standard, double[] weights, Deadline deadline) {
    int n = joint.dimension();
    double[][] columns = new double[n][weights.length];
    double[][] physical = new double[n][BLOCK];
    for (int first = 0; first < weights.length; first += BLOCK) {
      deadline.check("placing the points");
      int count = Math.min(BLOCK, weights.length - first);
      double[][] block = slice(standard, first, count);
      if (weights.length > FEW) {
        joint.toPhysical(block, physical, count);
      } else {
        for (int point = 0; point < count; point++) {
          double[] x = joint.toPhysical(Vectors.point(block, point));
          for (int i = 0; i < n; i++) {
            physical[i][point] = x[i];
          }
        }
      }
      for (int i = 0; i < n; i++) {
        System.arraycopy(physical[i], 0, columns[i], first, count);
      }
    }
    if (Arrays.stream(columns).flatMapToDouble(Arrays::stream).anyMatch(Double::isNaN)) {
      throw new AnalysisException(
          AnalysisException.Reason.NOT_APPLICABLE,
          "at some of the points a conditional variable has impossible parameters, such as a"
              + " negative sd; give the variables that it depends on a bounded or positive"
              + " distribution");
    }
    return new WeightedPoints(columns, weights.clone());
  }

  /**
   * Refuses more points than memory and patience allow.
   *
   * @param cure what to do instead
   * @return the count
   */
  public static int requireAffordable(double count, int dimension, String cure) {
    int most = Math.min(MAX_POINTS, MAX_COORDINATES / Math.max(1, dimension));
    if (count > most) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "%.3g points are too many (at most %d for %d variables); %s",
              count,
              most,
              dimension,
              cure));
    }
    return (int) count;
  }

  public int size() {
    return weights.length;
  }

  /** One point, as a new array. */
  public double[] point(int index) {
    return Vectors.point(columns, index);
  }

  public double weight(int index) {
    return weights[index];
  }

  /**
   * Evaluates the response once at each point, and takes central moments about the estimated mean.
   *
   * @throws AnalysisException if a point has no value, or negative weights give a negative variance
   */
  public MomentEstimate estimate(Response response, Statistic statistic, Deadline deadline) {
    double[] values = values(response, deadline);
    var powers = Powers.around(statistic, values, weights);
    double[] sums = new double[powers.size()];
    for (int j = 0; j < values.length; j++) {
      powers.add(sums, values[j], weights[j]);
    }
    return new MomentEstimate(powers.value(sums), values.length, List.of());
  }

  /** The response at each point, all finite. */
  double[] values(Response response, Deadline deadline) {
    double[] values =
        Block.atPhysical(response, columns, size(), () -> deadline.check("evaluating the points"));
    long missing = Arrays.stream(values).filter(value -> !Double.isFinite(value)).count();
    if (missing > 0) {
      throw new AnalysisException(
          AnalysisException.Reason.NOT_APPLICABLE,
          "the result has no value at "
              + missing
              + " of the "
              + values.length
              + " points; make its formulas hold there, or bound the variables");
    }
    return values;
  }

  private static double[][] slice(double[][] columns, int first, int count) {
    double[][] block = new double[columns.length][];
    Arrays.setAll(block, i -> Arrays.copyOfRange(columns[i], first, first + count));
    return block;
  }
}
