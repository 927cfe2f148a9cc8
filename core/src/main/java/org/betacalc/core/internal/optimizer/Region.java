package org.betacalc.core.internal.optimizer;

import java.util.function.ToDoubleFunction;

/** A region of standard normal space, given by smooth conditions cⱼ(u) ≤ 0. */
@FunctionalInterface
public interface Region {
  Local at(double[] u);

  /** The conditions at one point. */
  interface Local {
    /** The cⱼ; NaN where there is no value. */
    double[] values();

    double[][] gradients();

    /**
     * Adds to the region conditions that were left out so far and that this point violates. They
     * come after the earlier ones.
     *
     * @return whether there were any
     */
    default boolean admitViolated() {
      return false;
    }
  }

  /** A single condition whose gradient is known. */
  static Local single(double value, double[] gradient) {
    return new Local() {
      @Override
      public double[] values() {
        return new double[] {value};
      }

      @Override
      public double[][] gradients() {
        return new double[][] {gradient};
      }
    };
  }

  /** A single condition, with central differences in u, where one step suits any units. */
  static Local byDifferences(ToDoubleFunction<double[]> function, double[] u, double step) {
    double value = function.applyAsDouble(u);
    return new Local() {
      @Override
      public double[] values() {
        return new double[] {value};
      }

      @Override
      public double[][] gradients() {
        double[] gradient = new double[u.length];
        double[] moved = u.clone();
        for (int i = 0; i < u.length; i++) {
          moved[i] = u[i] + step;
          double ahead = (function.applyAsDouble(moved) - value) / step;
          moved[i] = u[i] - step;
          double behind = (value - function.applyAsDouble(moved)) / step;
          moved[i] = u[i];
          gradient[i] =
              Double.isNaN(ahead) ? behind : Double.isNaN(behind) ? ahead : (ahead + behind) / 2;
        }
        return new double[][] {gradient};
      }
    };
  }
}
