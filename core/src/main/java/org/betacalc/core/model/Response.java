package org.betacalc.core.model;

import java.util.Optional;

/**
 * A function of the physical variables: a margin (failure is g ≤ 0) or any other result. It is NaN
 * where it is not defined. No method keeps or changes the array {@code x}.
 */
@FunctionalInterface
public interface Response {
  double value(double[] x);

  /**
   * Fills {@code gradient} with ∂/∂x and returns the value. The default takes central differences.
   */
  default double valueAndGradient(double[] x, double[] gradient) {
    return CentralDifferences.valueAndGradient(this, x, gradient);
  }

  /** An evaluator of up to {@code capacity} points at a time, for the use of one thread. */
  default BlockEvaluator blockEvaluator(int capacity) {
    return (columns, values, count) -> {
      double[] x = new double[columns.length];
      for (int point = 0; point < count; point++) {
        for (int i = 0; i < x.length; i++) {
          x[i] = columns[i][point];
        }
        values[point] = value(x);
      }
    };
  }

  /** False if only the thread that called a method may evaluate this response. */
  default boolean isThreadSafe() {
    return true;
  }

  /** The smooth pieces of a response that has kinks or jumps and knows where they are. */
  default Optional<Piecewise> pieces() {
    return Optional.empty();
  }

  /**
   * If the response rounds (so that its true gradient is zero between steps), the same response
   * without the rounding. It is a guide for a search, never an answer.
   */
  default Optional<Response> unrounded() {
    return Optional.empty();
  }
}
