package org.betacalc.core.moments;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.internal.quadrature.SobolPoints;
import org.betacalc.core.internal.sampling.BlockResponse;

/**
 * The response at scattered points, every other one of them far out in the tails. They give its
 * size, and are the witness against a grid that has settled only because it missed something.
 */
final class TailProbes {
  private static final int COUNT = 1024;
  private static final int FEWEST = 128;
  private static final long INTERPOLATION_WORK = 20_000_000;

  private final BlockResponse response;
  private final double[][] columns;
  private final double[] weights = new double[COUNT];
  private final double[] misses = new double[COUNT];
  private final double[] values;
  private final Powers powers;
  private final double[] sums;

  TailProbes(BlockResponse response, Statistic statistic) {
    this.response = response;
    int n = response.dimension();
    double spread = Math.min(2, 1 + 3 / Math.sqrt(n));
    SobolPoints.Batch[] halves = new SobolPoints(n, 2, 1).next(COUNT / 2);
    columns = new double[n][COUNT];
    for (int point = 0; point < COUNT; point++) {
      double squares = 0;
      for (int i = 0; i < n; i++) {
        columns[i][point] =
            halves[point % 2].columns()[i][point / 2] * (point % 2 == 0 ? 1 : spread);
        squares += columns[i][point] * columns[i][point];
      }
      double wideOverPlain =
          Math.exp(squares * (1 - 1 / (spread * spread)) / 2 - n * Math.log(spread));
      weights[point] = 2 / (1 + wideOverPlain) / COUNT;
    }
    values = response.at(columns);
    powers = Powers.around(statistic, values, weights);
    sums = new double[powers.size()];
    for (int point = 0; point < COUNT; point++) {
      powers.add(sums, values[point], weights[point]);
    }
  }

  Powers powers() {
    return powers;
  }

  /** The integrals, to a few percent. */
  double[] sums() {
    return sums.clone();
  }

  /**
   * The relative error that the grid's misses at the probes imply. A Gauss rule errs by about the
   * square of its interpolation error, unless the misses lean one way.
   */
  double misfit(SparseGrid grid) {
    updateMisses(grid);
    double[] scales = powers.scales(grid.sums());
    int order = powers.order();
    double lean = 0;
    double scatter = 0;
    double squares = 0;
    for (int point = 0; point < COUNT; point++) {
      double weighted = weights[point] * misses[point];
      lean += weighted;
      scatter += weighted * weighted;
      squares += weighted * misses[point] * Math.pow(Math.hypot(1, size(values[point])), order - 2);
    }
    double[] errors = new double[powers.size()];
    errors[order] = squares;
    errors[1] = Math.abs(lean) > 3 * Math.sqrt(scatter) ? Math.abs(lean) : 0;
    if (powers.statistic() == Statistic.MEAN) {
      return (errors[1] + squares) / scales[1];
    }
    return powers.relative(errors, grid.sums(), order);
  }

  /**
   * The largest share of the highest moment that lies at a distance from the origin, per unit of
   * distance, on the axes and towards the most extreme probe.
   */
  double tail(double distance) {
    int n = columns.length;
    double[][] rays = new double[n][2 * n + 1];
    int extreme = 0;
    for (int point = 0; point < COUNT; point++) {
      if (size(values[point]) > size(values[extreme])) {
        extreme = point;
      }
    }
    double[] towards = point(extreme);
    double length = Math.sqrt(Arrays.stream(towards).map(z -> z * z).sum());
    for (int i = 0; i < n; i++) {
      rays[i][2 * i] = distance;
      rays[i][2 * i + 1] = -distance;
      rays[i][2 * n] = distance * towards[i] / length;
    }
    double largest = Arrays.stream(response.at(rays)).map(this::size).max().orElse(0);
    int order = powers.statistic().order();
    return largest == 0
        ? 0
        : StandardNormal.density(distance) * Math.pow(largest, order) / powers.scales(sums)[order];
  }

  /** A large grid is slow to interpolate, so it is tried only where the last one missed most. */
  private void updateMisses(SparseGrid grid) {
    long count = Math.max(FEWEST, INTERPOLATION_WORK / grid.work());
    int[] worstFirst =
        IntStream.range(0, COUNT)
            .filter(point -> !Double.isNaN(values[point]))
            .boxed()
            .sorted(Comparator.comparingDouble(point -> -squaredMiss(point)))
            .mapToInt(point -> point)
            .toArray();
    double before = 0;
    double after = 0;
    for (int rank = 0; rank < worstFirst.length; rank++) {
      int point = worstFirst[rank];
      if (rank < count || before == 0) {
        before += squaredMiss(point);
        misses[point] = (values[point] - grid.interpolate(point(point))) / powers.spread();
        after += squaredMiss(point);
      } else {
        misses[point] *= Math.sqrt(after / before);
      }
    }
  }

  private double squaredMiss(int point) {
    return weights[point] * misses[point] * misses[point];
  }

  private double size(double value) {
    return Double.isNaN(value) ? 0 : Math.abs(value - powers.centre()) / powers.spread();
  }

  private double[] point(int index) {
    return Arrays.stream(columns).mapToDouble(column -> column[index]).toArray();
  }
}
