package org.betacalc.core.model;

/**
 * A response made of smooth pieces. Each two-way switch (a comparison, a minimum, a maximum, an
 * absolute value) has a switching function s(x), such as a − b for min(a, b), and goes by the sign
 * of s. Holding the switches gives a smooth function, which equals the response wherever each
 * switch that matters has the sign at which it is held.
 */
public interface Piecewise {
  int switchCount();

  /**
   * Evaluates at {@code x} with some switches held.
   *
   * @param held for each switch: 1 to act as if s &gt; 0, −1 as if s &lt; 0, 0 to leave it free
   */
  Piece evaluate(double[] x, byte[] held);

  /** One evaluation, held switches included. Gradients are by x, and cost one sweep each. */
  interface Piece {
    double value();

    double[] gradient();

    /** The switches that the value passes through, in rising order: none of an untaken branch. */
    int[] switchesInUse();

    /** The switches in use, less those inside the operand that a minimum or maximum passes over. */
    int[] governingSwitches();

    /** The side that the switch took, 1 or −1, whether held or free. */
    int side(int index);

    /** The switching function s. */
    double switchValue(int index);

    double[] switchGradient(int index);
  }
}
