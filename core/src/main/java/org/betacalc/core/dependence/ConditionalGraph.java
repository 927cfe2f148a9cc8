package org.betacalc.core.dependence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.betacalc.core.distribution.Distribution;
import org.jspecify.annotations.Nullable;

/** Which variable is conditional on which, and the blocks that these links form. */
final class ConditionalGraph {
  private final List<Conditional> variables;
  private final int[][] parents;
  private final @Nullable Distribution[] fixed;
  private final int[] block;
  private final boolean[] isParent;

  ConditionalGraph(List<? extends Conditional> variables) {
    this.variables = List.copyOf(variables);
    int size = variables.size();
    parents = new int[size][];
    fixed = new Distribution[size];
    block = IntStream.range(0, size).toArray();
    isParent = new boolean[size];
    double[] unused = new double[size];
    for (int i = 0; i < size; i++) {
      parents[i] = variables.get(i).parents().clone();
      fixed[i] = parents[i].length == 0 ? variables.get(i).given(unused) : null;
      for (int parent : parents[i]) {
        link(parent, i);
      }
    }
  }

  /** The distribution given {@code x}, or null where it has none. */
  static @Nullable Distribution givenOrNull(Conditional variable, int[] parents, double[] x) {
    for (int parent : parents) {
      if (Double.isNaN(x[parent])) {
        return null;
      }
    }
    try {
      return variable.given(x);
    } catch (IllegalArgumentException impossibleParameters) {
      return null;
    }
  }

  @Nullable Distribution given(int i, double[] x) {
    return isConditional(i) ? givenOrNull(variables.get(i), parents[i], x) : fixed[i];
  }

  int size() {
    return parents.length;
  }

  Conditional variable(int i) {
    return variables.get(i);
  }

  /** The parents of a variable; the caller must not change them. */
  int[] parents(int i) {
    return parents[i];
  }

  boolean isConditional(int i) {
    return parents[i].length > 0;
  }

  boolean isParent(int i) {
    return isParent[i];
  }

  /** Whether the variable is in no block. */
  boolean isSingle(int i) {
    return !isConditional(i) && !isParent[i];
  }

  boolean inOneBlock(int i, int j) {
    return block[i] == block[j];
  }

  /** The variables in the block of {@code i}, in order. */
  int[] blockOf(int i) {
    return IntStream.range(0, size()).filter(j -> inOneBlock(i, j)).toArray();
  }

  /** The distribution of a variable that has no parents. */
  Distribution unconditional(int i) {
    return Objects.requireNonNull(fixed[i]);
  }

  /** The parents of a variable, their parents and so on, in order. */
  int[] ancestors(int i) {
    BitSet found = new BitSet();
    for (int j = i; j >= 0; j = found.previousSetBit(j - 1)) {
      Arrays.stream(parents[j]).forEach(found::set);
    }
    return found.stream().toArray();
  }

  private void link(int parent, int child) {
    if (parent < 0 || parent >= child) {
      throw new DependenceException(
          "a variable can be conditional on earlier variables only; reorder them", child);
    }
    isParent[parent] = true;
    int absorbed = block[child];
    for (int j = 0; j <= child; j++) {
      block[j] = block[j] == absorbed ? block[parent] : block[j];
    }
  }
}
