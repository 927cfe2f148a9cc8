package org.betacalc.core.form;

/** A region of standard normal space, given by smooth conditions cⱼ(u) ≤ 0. */
@FunctionalInterface
interface Constraints {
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
}
