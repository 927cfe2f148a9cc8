package org.betacalc.core.moments;

/**
 * Where to evaluate a response of n variables. Degrees are those of polynomials in normal space.
 */
public enum Rule {
  /** Refines until the answer settles, and says so if it does not. */
  AUTO("auto"),
  /** The factorised formula (Zhou and Nowak, eq. 20): exact only for a product of factors. */
  PRODUCT("product"),
  /** The full grid of m Gauss-Hermite points a variable, of degree 2m − 1 in each. */
  TENSOR("tensor"),
  /** The n + 1 corners of a simplex, of degree 2 (Zhou and Nowak, Table 2). */
  SIMPLEX("n+1"),
  /** 2n points on the axes, of degree 3. */
  AXES("2n"),
  /** 2n² + 1 points, of degree 5. Above four variables some weights are negative. */
  AXES_AND_PAIRS("2n^2+1"),
  /** The full grid of two concentrations a variable, of degree 3 in each. */
  ROSENBLUETH("rosenblueth");

  private final String label;

  Rule(String label) {
    this.label = label;
  }

  /** The name by which the literature and the messages know it. */
  public String label() {
    return label;
  }

  /** Whether the number of points a variable can be chosen. */
  public boolean takesPoints() {
    return this == PRODUCT || this == TENSOR;
  }
}
