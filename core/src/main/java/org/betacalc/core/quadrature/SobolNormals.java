package org.betacalc.core.quadrature;

import java.util.Arrays;
import org.betacalc.core.internal.quadrature.SobolPoints;

/**
 * Independently scrambled copies of Sobol's sequence, as weighted points of standard normal space.
 *
 * @deprecated It was public only for other packages of BetaCalc. It keeps working, but gains
 *     nothing.
 */
@Deprecated
public final class SobolNormals {
  private final SobolPoints sequence;

  /** The points {@code columns[i][point]} of one copy, with weights that are 1 on average. */
  @SuppressWarnings("ArrayRecordComponent") // handed over to the caller, never compared
  public record Batch(double[][] columns, double[] weights) {}

  /** Starts the sequence of points whose sd is {@code spread}. */
  public SobolNormals(int dimension, int copies, double spread) {
    sequence = new SobolPoints(dimension, copies, spread);
  }

  /** A spread that reaches into the tails as far as the dimension allows. */
  public static double spreadFor(int dimension) {
    return SobolPoints.spreadFor(dimension);
  }

  /** The next {@code count} points of each copy. */
  public Batch[] next(int count) {
    return Arrays.stream(sequence.next(count))
        .map(batch -> new Batch(batch.columns(), batch.weights()))
        .toArray(Batch[]::new);
  }
}
