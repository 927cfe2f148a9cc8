package org.betacalc.core.dependence;

import java.util.function.Function;
import org.betacalc.core.distribution.Distribution;

/**
 * The distribution of one variable given the variables before it. Without parents it is a plain
 * marginal. Every array {@code x} here is indexed by variable, and only the parents' entries count.
 */
public interface Conditional {
  /** A variable that is conditional on nothing. */
  static Conditional marginal(Distribution distribution) {
    return on(x -> distribution);
  }

  /** A variable whose distribution {@code given} builds from the values of {@code parents}. */
  static Conditional on(Function<double[], ? extends Distribution> given, int... parents) {
    int[] indices = parents.clone();
    return new Conditional() {
      @Override
      public int[] parents() {
        return indices.clone();
      }

      @Override
      public Distribution given(double[] x) {
        return given.apply(x);
      }
    };
  }

  /** The distinct indices of the earlier variables that this one depends on. */
  int[] parents();

  /**
   * The distribution at these values of the parents. It must not keep or change {@code x}.
   *
   * @throws IllegalArgumentException if its parameters are impossible there
   */
  Distribution given(double[] x);

  /**
   * ∂x/∂xⱼ at a fixed z, for each of the {@link #parents} in turn; by default from differences.
   *
   * @param sds the variables' equivalent sds at {@code x}, which set the steps of differences
   */
  default double[] derivative(double[] x, double z, double[] sds) {
    return Differences.byParents(this, x, sds, distribution -> distribution.fromNormal(z));
  }

  /**
   * Maps the first {@code count} of {@code z} into {@code values}, given the parents' columns of
   * {@code x}. Impossible parameters give NaN. Override this to work on whole columns.
   */
  default void fromNormal(double[][] x, double[] z, double[] values, int count) {
    int[] parents = parents();
    double[] point = new double[x.length];
    for (int k = 0; k < count; k++) {
      for (int parent : parents) {
        point[parent] = x[parent][k];
      }
      Distribution distribution = ConditionalGraph.givenOrNull(this, parents, point);
      values[k] = distribution == null ? Double.NaN : distribution.fromNormal(z[k]);
    }
  }

  /** False if only the thread that called a method may use this variable. */
  default boolean isThreadSafe() {
    return true;
  }
}
