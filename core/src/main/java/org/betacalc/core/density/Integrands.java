package org.betacalc.core.density;

/** The places, in a vector of integrands, of what one line adds to one level. */
final class Integrands {
  static final int BELOW = 0;
  static final int ABOVE = 1;
  static final int DENSITY = 2;

  /** The probability of exactly the level. */
  static final int FLAT = 3;

  /** Positive if the response jumps over the level. */
  static final int JUMP = 4;

  /** Positive if the response is not monotone along the line. */
  static final int TURNING = 5;

  static final int UNDEFINED = 6;
  static final int COUNT = 7;

  private Integrands() {}
}
