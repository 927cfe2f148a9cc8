package org.betacalc.core.spline;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.betacalc.core.InvalidInputException;

/**
 * A cubic spline that does not overshoot where its data are monotone, and does not extrapolate. Its
 * slope is continuous, and it reproduces a cubic through four or more points unless that would
 * overshoot.
 */
public final class Spline {
  /** How far rounding may take an argument beyond an end, as a share of the end's size. */
  private static final double ROUNDING = 1e-13;

  private final double[] x;
  private final double[] y;
  private final double[] slopes;

  private Spline(double[] x, double[] y) {
    this.x = x;
    this.y = y;
    this.slopes = KnotSlopes.of(x, y);
  }

  /**
   * The spline through points in any order. A point may be repeated.
   *
   * @throws IllegalArgumentException if there are fewer than two different inputs, an input has two
   *     different outputs, or a number is not finite
   */
  public static Spline through(double[] inputs, double[] outputs) {
    if (inputs.length != outputs.length) {
      throw new InvalidInputException(
          "there are %s inputs and %s outputs; give one output for each input"
              .formatted(inputs.length, outputs.length));
    }
    Map<Double, Double> points = new TreeMap<>();
    for (int i = 0; i < inputs.length; i++) {
      if (!Double.isFinite(inputs[i]) || !Double.isFinite(outputs[i])) {
        throw new InvalidInputException("point " + (i + 1) + " of the spline is not finite");
      }
      // Adding 0 makes −0 and 0 one input.
      Double earlier = points.put(inputs[i] + 0.0, outputs[i]);
      if (earlier != null && earlier != outputs[i]) {
        throw new InvalidInputException(
            "the input %s has the two outputs %s and %s; remove one"
                .formatted(inputs[i], earlier, outputs[i]));
      }
    }
    if (points.size() < 2) {
      throw new InvalidInputException("a spline needs two or more different inputs; add runs");
    }
    return new Spline(
        points.keySet().stream().mapToDouble(Double::doubleValue).toArray(),
        points.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** The smallest input. */
  public double lower() {
    return x[0];
  }

  /** The largest input. */
  public double upper() {
    return x[x.length - 1];
  }

  /** Whether {@code at} lies between the smallest and the largest input, up to rounding. */
  public boolean covers(double at) {
    double slack = ROUNDING * Math.max(Math.abs(lower()), Math.abs(upper()));
    return at >= lower() - slack && at <= upper() + slack;
  }

  /** The value, or NaN beyond the inputs. */
  public double value(double at) {
    if (!covers(at)) {
      return Double.NaN;
    } else if (at <= lower() || at >= upper()) {
      return y[at <= lower() ? 0 : y.length - 1];
    }
    int i = interval(at);
    double width = x[i + 1] - x[i];
    double t = (at - x[i]) / width;
    double bend = (1 - t) * slopes[i] - t * slopes[i + 1];
    return y[i] + t * (t * (3 - 2 * t) * (y[i + 1] - y[i]) + (1 - t) * width * bend);
  }

  /** The derivative, or NaN beyond the inputs. */
  public double slope(double at) {
    if (!covers(at)) {
      return Double.NaN;
    }
    int i = interval(at);
    double width = x[i + 1] - x[i];
    double t = (at - x[i]) / width;
    return 6 * t * (1 - t) * (y[i + 1] - y[i]) / width
        + (1 - t) * (1 - 3 * t) * slopes[i]
        + t * (3 * t - 2) * slopes[i + 1];
  }

  private int interval(double at) {
    int found = Arrays.binarySearch(x, at);
    return Math.max(0, Math.min(x.length - 2, found >= 0 ? found : -found - 2));
  }
}
