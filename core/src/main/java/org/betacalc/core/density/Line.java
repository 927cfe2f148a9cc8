package org.betacalc.core.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.betacalc.core.distribution.StandardNormal;

/**
 * The response y(t) along one line of standard normal space, on which t is standard normal. It is
 * cut at its turning points into monotone pieces, to which Kadry and El Hami's eqs. 9 and 10 apply.
 */
final class Line {
  private final DoubleUnaryOperator response;
  private final double precision;
  private final double[] steps;
  private final double[] values;
  private final List<Integer> turns = new ArrayList<>();
  private double undefined;

  /**
   * Where the response passes a level.
   *
   * @param rising whether it is above the level beyond t
   * @param continuous false if it jumps over the level, or has no value in between
   */
  record Crossing(double t, boolean rising, boolean continuous) {}

  /**
   * Cuts a scanned line into pieces.
   *
   * @param precision in t, of crossings, of turning points and of the edges of where there is a
   *     value
   */
  Line(DoubleUnaryOperator response, double[] scan, double[] scanned, double precision) {
    this.response = response;
    this.precision = precision;
    Map<Double, Double> extra = new TreeMap<>();
    double gapStart = Double.NEGATIVE_INFINITY;
    for (int j = 1; j < scan.length; j++) {
      if (Double.isNaN(scanned[j]) && !Double.isNaN(scanned[j - 1])) {
        gapStart = edge(scan[j - 1], scan[j], extra);
      } else if (!Double.isNaN(scanned[j]) && Double.isNaN(scanned[j - 1])) {
        undefined += probabilityBetween(gapStart, edge(scan[j], scan[j - 1], extra));
      } else if (j + 1 < scan.length && isTurn(scanned[j - 1], scanned[j], scanned[j + 1])) {
        findTurn(scan[j - 1], scan[j], scan[j + 1], scanned[j] > scanned[j - 1], extra);
      }
    }
    if (Double.isNaN(scanned[scan.length - 1])) {
      undefined += probabilityBetween(gapStart, Double.POSITIVE_INFINITY);
    }
    if (extra.isEmpty() && Arrays.stream(scanned).noneMatch(Double::isNaN)) {
      steps = scan;
      values = scanned;
      return;
    }
    for (int j = 0; j < scan.length; j++) {
      extra.put(scan[j], scanned[j]);
    }
    extra.values().removeIf(value -> value.isNaN());
    steps = extra.keySet().stream().mapToDouble(t -> t).toArray();
    values = extra.values().stream().mapToDouble(y -> y).toArray();
    for (int j = 1; j + 1 < values.length; j++) {
      if ((values[j] - values[j - 1]) * (values[j + 1] - values[j]) < 0) {
        turns.add(j);
      }
    }
  }

  /** Whether the middle of three values is a peak or a trough, by more than rounding. */
  static boolean isTurn(double before, double middle, double after) {
    double noise = 1e-12 * Math.abs(middle);
    return (middle - before > noise && middle >= after)
        || (before - middle > noise && middle <= after);
  }

  /** P(a &lt; T ≤ b), accurate in both tails. */
  static double probabilityBetween(double a, double b) {
    return a > 0
        ? StandardNormal.cdf(-a) - StandardNormal.cdf(-b)
        : StandardNormal.cdf(b) - StandardNormal.cdf(a);
  }

  /** The probability that there is no value. */
  double undefined() {
    return undefined;
  }

  boolean isMonotone() {
    return turns.isEmpty();
  }

  List<Crossing> crossings(double level) {
    List<Crossing> crossings = new ArrayList<>(2);
    for (int j = 1; j < steps.length; j++) {
      if (values[j - 1] > level != values[j] > level) {
        crossings.add(solve(j, level));
      }
    }
    return crossings;
  }

  /**
   * P(y ≤ level) and P(y &gt; level). Where there is no value, the side of the nearest value
   * counts, as it would for a monotone response.
   */
  double[] probabilities(double level, List<Crossing> crossings) {
    double[] sides = new double[2];
    if (values.length == 0) {
      return sides;
    }
    int side = values[0] > level ? 1 : 0;
    double from = Double.NEGATIVE_INFINITY;
    for (Crossing crossing : crossings) {
      sides[side] += probabilityBetween(from, crossing.t());
      side = crossing.rising() ? 1 : 0;
      from = crossing.t();
    }
    sides[side] += probabilityBetween(from, Double.POSITIVE_INFINITY);
    return sides;
  }

  /** A lower bound on the probability that the response equals the level. */
  double flatAt(double level) {
    double probability = 0;
    for (int j = 1; j < steps.length; j++) {
      if (values[j - 1] == level && values[j] == level) {
        probability += probabilityBetween(steps[j - 1], steps[j]);
      }
    }
    return probability;
  }

  /** Whether the response turns round at the level, as far as doubles can tell. */
  boolean turnsAt(double level) {
    return turns.stream()
        .anyMatch(
            j ->
                Math.abs(steps[j]) < 7
                    && Math.abs(values[j] - level)
                        <= 4 * Math.ulp(level) + 1e-9 * Math.abs(values[j + 1] - values[j - 1]));
  }

  /** By false position with the Illinois step, and by halving where that is slow. */
  private Crossing solve(int j, double level) {
    boolean rising = values[j] > level;
    double low = steps[j - 1];
    double high = steps[j];
    double atLow = values[j - 1] - level;
    double atHigh = values[j] - level;
    double small = 1e-4 * Math.abs(atHigh - atLow) + 8 * Math.ulp(level);
    double[] misses = {Math.abs(atLow), Math.abs(atHigh)};
    int kept = 0;
    for (int step = 0; high - low > precision; step++) {
      double t = low + (high - low) * atLow / (atLow - atHigh);
      if (!(t >= low && t <= high) || (step > 8 && step % 2 == 0)) {
        t = (low + high) / 2;
      }
      // Stepping a little inside lets a root at an end of the bracket close it at once.
      t = Math.max(low + precision / 2, Math.min(high - precision / 2, t));
      double at = response.applyAsDouble(t) - level;
      if (Double.isNaN(at)) {
        return new Crossing(t, rising, false);
      }
      if (at > 0 == rising) {
        high = t;
        atHigh = at;
        atLow /= kept < 0 ? 2 : 1;
        kept = -1;
      } else {
        low = t;
        atLow = at;
        atHigh /= kept > 0 ? 2 : 1;
        kept = 1;
      }
      misses[kept < 0 ? 1 : 0] = Math.abs(at);
    }
    return new Crossing((low + high) / 2, rising, misses[0] + misses[1] <= small);
  }

  private double edge(double inside, double outside, Map<Double, Double> extra) {
    double valued = inside;
    double other = outside;
    while (Math.abs(valued - other) > precision) {
      double middle = (valued + other) / 2;
      double value = response.applyAsDouble(middle);
      if (Double.isNaN(value)) {
        other = middle;
      } else {
        valued = middle;
        extra.put(middle, value);
      }
    }
    return valued;
  }

  private void findTurn(
      double low, double middle, double high, boolean peak, Map<Double, Double> extra) {
    double worst = peak ? -Double.MAX_VALUE : Double.MAX_VALUE;
    var turn =
        new BrentOptimizer(1e-15, precision)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(
                    t -> {
                      double value = response.applyAsDouble(t);
                      return Double.isNaN(value) ? worst : value;
                    }),
                peak ? GoalType.MAXIMIZE : GoalType.MINIMIZE,
                new SearchInterval(low, high, middle));
    extra.put(turn.getPoint(), turn.getValue());
  }
}
