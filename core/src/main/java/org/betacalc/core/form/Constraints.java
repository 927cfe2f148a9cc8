package org.betacalc.core.form;

/**
 * Holds the one nested type that the first release made public, as the members of an interface are.
 *
 * @deprecated Nothing takes or gives it.
 */
@Deprecated
interface Constraints {
  /** Conditions cⱼ(u) ≤ 0 at one point. */
  interface Local {
    double[] values();

    double[][] gradients();

    default boolean admitViolated() {
      return false;
    }
  }
}
