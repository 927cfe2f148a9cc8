package org.betacalc.core.moments;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.internal.quadrature.ClenshawCurtis;

/**
 * A variable x(z) replaced by some hundred weighted values that keep its moments up to a given
 * order. Working on these, and not on the moments, avoids the ill-conditioned system of Hong's eq.
 * 9.
 */
final class FineDistribution {
  /** Beyond this z the normal density underflows. */
  private static final double REACH = 37.5;

  private static final double NEGLIGIBLE_LOG = Math.log(1e-17);
  private static final double TOLERABLE_LOG = Math.log(1e-9);

  private final DoubleUnaryOperator variable;
  private final int order;
  private final double median;
  private final double scale;
  private final double[] values;
  private final double[] probabilities;
  private final Recurrence recurrence;

  /** Fine enough for up to {@code k} concentrations. */
  FineDistribution(DoubleUnaryOperator variable, int k) {
    this.variable = variable;
    order = 2 * k - 1;
    median = variable.applyAsDouble(0);
    scale = (variable.applyAsDouble(2) - variable.applyAsDouble(-2)) / 4;
    if (!(scale > 0)) {
      throw refusal("a variable that hardly ever leaves one value has no concentrations");
    }
    double low = edge(-1);
    double high = edge(1);
    var rule =
        ClenshawCurtis.over(low, high, (int) (2 * (high - low)), this::sizes)
            .refine(sums -> Arrays.stream(sums).map(sum -> 1e-12 * sum).toArray(), 400);
    double[] nodes = rule.nodes();
    values = Arrays.stream(nodes).map(this::standardized).toArray();
    probabilities = rule.weights();
    Arrays.setAll(probabilities, i -> probabilities[i] * StandardNormal.density(nodes[i]));
    recurrence = Recurrence.of(values, probabilities, k);
  }

  Concentrations concentrations(int k) {
    double[] points = recurrence.points(k);
    double[] weights = recurrence.weights(points);
    for (int power = 0; power < 2 * k; power++) {
      double miss = moment(points, weights, power, -1) - moment(values, probabilities, power, -1);
      if (!(Math.abs(miss) <= 1e-7 * (1 + moment(values, probabilities, power, 1)))) {
        throw refusal("the variable's " + k + " concentrations are lost in rounding; use fewer");
      }
    }
    return new Concentrations(
        Arrays.stream(points).map(t -> median + scale * t).toArray(), weights);
  }

  private double standardized(double z) {
    return (variable.applyAsDouble(z) - median) / scale;
  }

  /** The z, on one side, beyond which the highest moment gains nothing. */
  private double edge(int side) {
    double peak = 0;
    double last = 0;
    double edge = 0;
    for (double z = 0.5; z <= REACH && last - peak > NEGLIGIBLE_LOG; z += 0.5) {
      double size = order * Math.log1p(Math.abs(standardized(side * z))) - z * z / 2;
      if (!(size < 600)) {
        break;
      }
      last = size;
      peak = Math.max(peak, size);
      edge = z;
    }
    if (last - peak > TOLERABLE_LOG) {
      throw refusal(
          "a variable's moment of order "
              + order
              + " does not exist, or lies too far out in its tail to be found; use fewer points");
    }
    return side * edge;
  }

  /** Positive integrands that are as hard as the lowest and highest moments. */
  private double[][] sizes(double[] points) {
    double[][] sizes = new double[points.length][];
    for (int j = 0; j < points.length; j++) {
      double t = standardized(points[j]);
      double size = Math.hypot(1, t);
      double logDensity = -points[j] * points[j] / 2;
      sizes[j] =
          new double[] {
            Math.exp(logDensity) * (2 * size + t), Math.exp(order * Math.log(size) + logDensity)
          };
    }
    return sizes;
  }

  /** E[t^power], or E[|t|^power] if {@code negative} is 1; in logarithms, against overflow. */
  private static double moment(double[] points, double[] weights, int power, int negative) {
    double sum = 0;
    for (int i = 0; i < points.length; i++) {
      double log = power == 0 ? 0 : power * Math.log(Math.abs(points[i]));
      double sign = points[i] < 0 && power % 2 == 1 ? negative : 1;
      sum += sign * Math.exp(Math.log(weights[i]) + log);
    }
    return sum;
  }

  private static AnalysisException refusal(String message) {
    return new AnalysisException(AnalysisException.Reason.NOT_APPLICABLE, message);
  }
}
