package org.betacalc.core.moments;

import java.util.Arrays;
import java.util.function.Consumer;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.internal.quadrature.ClenshawCurtis;
import org.betacalc.core.internal.quadrature.Replicates;
import org.betacalc.core.internal.quadrature.SobolPoints;
import org.betacalc.core.internal.sampling.BlockResponse;

/**
 * The integrals of the {@link Powers} with their error, and two ways to them that need no
 * smoothness.
 */
final class Integrals {
  /** Lopsided, so that no panel ends at 0, where formulas such as sin(x)/x have a hole. */
  private static final double LOW = -8.3;

  private static final double HIGH = 8.4;
  private static final int FIRST_PANELS = 10;
  private static final int COPIES = 8;

  private final double[] sums;
  private final double error;
  private final double undefined;

  Integrals(double[] sums, double error, double undefined) {
    this.sums = sums;
    this.error = error;
    this.undefined = undefined;
  }

  /** By panels that close in on kinks and jumps, for one or two variables. */
  static Integrals byPanels(BlockResponse response, Powers powers, double[] rough) {
    boolean single = response.dimension() == 1;
    double[] allowed = new double[2 * powers.size()];
    Arrays.fill(allowed, Double.POSITIVE_INFINITY);
    double[] scales = powers.scales(rough);
    for (int power = 0; power <= powers.statistic().order(); power++) {
      allowed[power] = (single ? 1e-10 : 1e-7) * scales[power];
    }
    double[] both = nested(response, powers, new double[response.dimension()], 0, 1, allowed);
    double[] sums = Arrays.copyOf(both, powers.size());
    double[] errors = Arrays.copyOfRange(both, powers.size(), both.length);
    return new Integrals(
        sums, powers.relative(errors, sums, powers.statistic().order()), powers.undefined(sums));
  }

  /**
   * By scrambled Sobol points, doubled until the error is below {@code aim} or the budget is spent.
   */
  static Integrals bySobolPoints(
      BlockResponse response,
      Powers powers,
      double aim,
      long budget,
      Consumer<Integrals> progress) {
    int n = response.dimension();
    var points = new SobolPoints(n, COPIES, SobolPoints.spreadFor(n));
    var totals = new Replicates(COPIES, powers.size());
    int order = powers.statistic().order();
    int batch = 256;
    for (long count = batch; ; count += batch) {
      SobolPoints.Batch[] batches = points.next(batch);
      for (int copy = 0; copy < COPIES; copy++) {
        double[] values = response.at(batches[copy].columns());
        double[] sums = new double[powers.size()];
        for (int point = 0; point < batch; point++) {
          powers.add(sums, values[point], batches[copy].weights()[point]);
        }
        totals.add(copy, sums, Arrays.stream(batches[copy].weights()).sum());
      }
      if (count >= 8L * batch && Long.bitCount(count) == 1) {
        double[] sums = totals.integral();
        double error = powers.relative(totals.error(), sums, order);
        var found = new Integrals(sums, error, powers.undefined(sums));
        // An error of 0 may only mean that no point has met the rare outcomes yet.
        if ((error > 0 && error <= aim) || 2 * count * COPIES > budget) {
          return found;
        }
        progress.accept(found);
      }
    }
  }

  Integrals withError(double error) {
    return new Integrals(sums, error, undefined);
  }

  double[] sums() {
    return sums;
  }

  /** The relative error of the statistic. */
  double error() {
    return error;
  }

  /** The probability that the response has no value. */
  double undefined() {
    return undefined;
  }

  /** The integrals over the axes from {@code axis} on, followed by their errors. */
  private static double[] nested(
      BlockResponse response,
      Powers powers,
      double[] u,
      int axis,
      double density,
      double[] allowed) {
    boolean innermost = axis + 1 == u.length;
    double[] direction = new double[u.length];
    direction[axis] = 1;
    ClenshawCurtis.Integrand integrand =
        nodes -> {
          double[][] rows = new double[nodes.length][allowed.length];
          double[] values = innermost ? response.along(u, direction, nodes) : nodes;
          for (int j = 0; j < nodes.length; j++) {
            double weight = density * StandardNormal.density(nodes[j]);
            if (innermost) {
              powers.add(rows[j], values[j], weight);
            } else {
              double[] fixed = u.clone();
              fixed[axis] = nodes[j];
              rows[j] = nested(response, powers, fixed, axis + 1, weight, allowed);
            }
          }
          return rows;
        };
    double share = axis == 0 ? 1 : 1 / (HIGH - LOW);
    double[] limits = Arrays.stream(allowed).map(limit -> share * limit).toArray();
    var quadrature =
        ClenshawCurtis.over(LOW, HIGH, FIRST_PANELS, integrand)
            .refine(sums -> limits, u.length == 1 ? 2000 : 100);
    double[] both = quadrature.integral();
    double[] errors = quadrature.error();
    for (int c = 0; c < powers.size(); c++) {
      both[powers.size() + c] += errors[c];
    }
    return both;
  }
}
