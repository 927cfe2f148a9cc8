package org.betacalc.sheets.functions;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.betacalc.sheets.workbook.Figures;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;

/**
 * Finds the value of an input at which β meets a target. It strides out from the present value,
 * first in the direction that helps, and changes the value's sign only as a last resort.
 */
final class IndexRoot {
  private static final double FIRST_STRIDE = 0.05;
  private static final int STRIDES = 16;
  private static final int HALVINGS_TO_AN_EDGE = 12;

  /** A search on a rough margin is good to about this. */
  private static final double MET = 5e-4;

  /** Stands for an infinite index, which a root finder cannot interpolate. */
  private static final double BEYOND_ALL = 40;

  private final IndexCurve curve;
  private final double target;
  private final TreeMap<Double, Double> tried = new TreeMap<>();
  private final List<SheetException> jumps = new ArrayList<>();

  IndexRoot(IndexCurve curve, double target) {
    this.curve = curve;
    this.target = target;
  }

  double find() {
    double start = curve.shown();
    if (Math.abs(miss(start)) < 1e-9) {
      return start;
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
    return root.isPresent() ? root.getAsDouble() : nearPeak().orElseThrow(this::failure);
  }

  private static IntStream strides() {
    return IntStream.range(0, STRIDES);
  }

  /** Doubles at first, then hurries: up to 1e11. */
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
    jumps.add(
        curve.refusal(
            "beta jumps past %s where this cell is %s, so no value gives it exactly; take one on the safe side of that"
                .formatted(Figures.of(target, 4), Figures.of(root, 6)),
            Value.Fault.NO_CONVERGENCE));
    return OptionalDouble.empty();
  }

  private SheetException failure() {
    if (!jumps.isEmpty()) {
      return jumps.get(0);
    } else if (!curve.modelChanged()) {
      return curve.refusal(
          "the margin does not depend on this cell; point at one of its inputs",
          Value.Fault.ARGUMENT);
    }
    String nearest =
        valid().isEmpty() || Math.abs(closest().getValue() + target) >= BEYOND_ALL - 1
            ? ""
            : "; the nearest was %s, at %s"
                .formatted(
                    Figures.of(closest().getValue() + target, 4),
                    Figures.of(closest().getKey(), 4));
    return curve.refusal(
        "no value of this cell was found that gives beta = %s%s; change another input"
            .formatted(Figures.of(target, 4), nearest),
        Value.Fault.NO_CONVERGENCE);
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
        value, key -> Math.max(-BEYOND_ALL, Math.min(BEYOND_ALL, curve.at(value))) - target);
  }
}
