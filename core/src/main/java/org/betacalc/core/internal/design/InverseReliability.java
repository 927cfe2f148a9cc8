package org.betacalc.core.internal.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;

/**
 * Finds the value of a parameter at which β meets a target. It brackets the value in growing
 * strides from the present one, first in the direction that helps, and changes the sign only as a
 * last resort.
 */
public final class InverseReliability {

  /** A share of the present value, as a design is seldom far from its target. */
  private static final double FIRST_STRIDE = 0.05;

  private static final int STRIDES = 16;

  /** They find where the model ends to a 4,000th of a stride. */
  private static final int HALVINGS_TO_AN_EDGE = 12;

  /** A search on a rough margin is good to about this. */
  private static final double MET = 5e-4;

  /** Stands for an infinite index, which a root finder cannot interpolate. */
  private static final double BEYOND_ALL = 40;

  /** What the search came to. */
  public sealed interface Solution {}

  /** A value at which β is the target. */
  public record Found(double value) implements Solution {}

  /** β jumps past the target at this value. */
  public record Jump(double value) implements Solution {}

  /** Of the values tried, this one came nearest. */
  public record Missed(double value, double beta) implements Solution {}

  /** No value that was tried has a finite index. */
  public record NoIndex() implements Solution {}

  private final DoubleUnaryOperator curve;
  private final double target;
  private final TreeMap<Double, Double> tried = new TreeMap<>();
  private final List<Jump> jumps = new ArrayList<>();

  private InverseReliability(DoubleUnaryOperator curve, double target) {
    this.curve = curve;
    this.target = target;
  }

  /**
   * Searches from the value {@code start}.
   *
   * @param curve β for a value: infinite where failure is impossible or certain, NaN where the
   *     model is not valid
   */
  public static Solution solve(DoubleUnaryOperator curve, double start, double target) {
    var search = new InverseReliability(curve, target);
    OptionalDouble root = search.find(start);
    return root.isPresent() ? new Found(root.getAsDouble()) : search.failure();
  }

  private OptionalDouble find(double start) {
    if (Math.abs(miss(start)) < 1e-9) {
      return OptionalDouble.of(start);
    }
    double unit = FIRST_STRIDE * (start == 0 ? 1 : start);
    double[] outward = strides().mapToDouble(k -> start + unit * growth(k)).toArray();
    double[] across = strides().mapToDouble(k -> -unit * growth(k)).toArray();
    double[] inward =
        start == 0
            ? across
            : strides().mapToDouble(k -> start / (1 + FIRST_STRIDE * growth(k))).toArray();
    boolean outwardHelps = (miss(outward[0]) - miss(start)) * miss(start) <= 0;
    OptionalDouble root = follow(start, outwardHelps ? outward : inward);
    root = root.isPresent() ? root : follow(start, outwardHelps ? inward : outward);
    root = root.isPresent() || !jumps.isEmpty() ? root : follow(inward[STRIDES - 1], across);
    return root.isPresent() ? root : nearPeak();
  }

  private static IntStream strides() {
    return IntStream.range(0, STRIDES);
  }

  /**
   * Doubles the first strides, for a tight bracket nearby, and grows faster later, to reach 1e11.
   */
  private static double growth(int stride) {
    return Math.pow(2, stride + stride * stride / 10.0);
  }

  private OptionalDouble follow(double start, double[] values) {
    double last = start;
    for (double value : values) {
      double next = Double.isNaN(miss(value)) ? towardsEdge(last, value) : value;
      if (miss(last) * miss(next) <= 0) {
        return between(last, next);
      } else if (next != value && !Double.isNaN(miss(last))) {
        break;
      }
      last = value;
    }
    return OptionalDouble.empty();
  }

  /** The last valid value on the way to an invalid one, or the first that passes the target. */
  private double towardsEdge(double valid, double invalid) {
    double side = miss(valid);
    for (int i = 0; i < HALVINGS_TO_AN_EDGE && miss(valid) * side > 0; i++) {
      double middle = (valid + invalid) / 2;
      if (Double.isNaN(miss(middle))) {
        invalid = middle;
      } else {
        valid = middle;
      }
    }
    return valid;
  }

  /** Where β rises and falls again, the strides may have stepped over the part that suffices. */
  private OptionalDouble nearPeak() {
    for (int i = 0; i < HALVINGS_TO_AN_EDGE && jumps.isEmpty() && !valid().isEmpty(); i++) {
      double best = closest().getKey();
      Double below = tried.lowerKey(best);
      Double above = tried.higherKey(best);
      if (below == null || above == null) {
        break;
      }
      for (double middle : new double[] {(below + best) / 2, (best + above) / 2}) {
        if (miss(middle) * miss(best) <= 0) {
          return between(best, middle);
        }
      }
    }
    return OptionalDouble.empty();
  }

  private OptionalDouble between(double a, double b) {
    // A value without an index ends the solver at once, and is then refused below.
    double root =
        new BrentSolver(1e-12, 1e-12 * Math.abs(b - a), 1e-10)
            .findRoot(v -> Double.isNaN(miss(v)) ? 0 : miss(v), Math.min(a, b), Math.max(a, b));
    if (Math.abs(miss(root)) < MET) {
      return OptionalDouble.of(root);
    }
    jumps.add(new Jump(root));
    return OptionalDouble.empty();
  }

  private List<Map.Entry<Double, Double>> valid() {
    return tried.entrySet().stream().filter(entry -> !entry.getValue().isNaN()).toList();
  }

  private Map.Entry<Double, Double> closest() {
    return valid().stream()
        .min(Comparator.comparingDouble(e -> Math.abs(e.getValue())))
        .orElseThrow();
  }

  private double miss(double value) {
    return tried.computeIfAbsent(
        value,
        key -> Math.max(-BEYOND_ALL, Math.min(BEYOND_ALL, curve.applyAsDouble(value))) - target);
  }

  private Solution failure() {
    if (!jumps.isEmpty()) {
      return jumps.get(0);
    }
    return valid().isEmpty() || Math.abs(closest().getValue() + target) >= BEYOND_ALL - 1
        ? new NoIndex()
        : new Missed(closest().getKey(), closest().getValue() + target);
  }
}
