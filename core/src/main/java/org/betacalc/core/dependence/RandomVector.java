package org.betacalc.core.dependence;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.internal.algebra.CorrelationFactor;
import org.betacalc.core.model.JointDistribution;
import org.jspecify.annotations.Nullable;

/**
 * Variables with their conditional distributions and Pearson correlations, and the model that
 * follows from them: {@link Nataf} without conditional variables; {@link Rosenblatt} with them; a
 * {@link PartialJoint} when a block of them is correlated with a variable outside it.
 */
public final class RandomVector {
  /** How far a stated correlation may be from the one that a block implies: two decimals. */
  private static final double RESTATED = 0.01;

  private final ConditionalGraph graph;
  private final double[][] pearson;
  private final Map<Integer, NumericMarginal> marginals = new ConcurrentHashMap<>();
  private final Map<Integer, BlockMoments> blockMoments = new ConcurrentHashMap<>();
  private final Rosenblatt blocks;
  private final @Nullable JointDistribution joint;
  private final @Nullable PartialJoint partial;

  private RandomVector(ConditionalGraph graph, double[][] pearson) {
    this.graph = graph;
    this.pearson = pearson;
    boolean linked =
        anyCorrelated(
            (i, j) -> !graph.inOneBlock(i, j) && !(graph.isSingle(i) && graph.isSingle(j)));
    CorrelationMatrices.Pairs held =
        (i, j) ->
            !graph.isConditional(i)
                && !graph.isConditional(j)
                && (!linked || graph.inOneBlock(i, j));
    CorrelationFactor factor =
        pearson.length == 0
            ? CorrelationFactor.identity(graph.size())
            : CorrelationMatrices.natafFactor(
                graph::unconditional, CorrelationMatrices.keep(pearson, held));
    blocks = new Rosenblatt(graph, factor);
    requireImpliedCorrelations();
    partial =
        linked ? PartialJoint.of(blocks, i -> numericMarginal(i).approximate(), pearson) : null;
    if (indices().anyMatch(graph::isConditional)) {
      joint = linked ? null : blocks;
    } else {
      joint =
          new Nataf(
              indices().mapToObj(graph::unconditional).toList(), factor, blocks.isThreadSafe());
    }
  }

  /** Variables without stated correlations. */
  public static RandomVector of(List<? extends Conditional> variables) {
    return new RandomVector(new ConditionalGraph(variables), new double[0][]);
  }

  /**
   * Variables with this full matrix of Pearson correlations. The entry of a conditional variable
   * with another of its block must be 0 or repeat what the block implies.
   *
   * @throws DependenceException if the variables cannot have these correlations
   */
  public static RandomVector of(List<? extends Conditional> variables, double[][] pearson) {
    CorrelationMatrices.requireWellFormed(pearson, variables.size());
    return new RandomVector(
        new ConditionalGraph(variables), CorrelationMatrices.keep(pearson, (i, j) -> true));
  }

  public int dimension() {
    return graph.size();
  }

  /** The joint distribution, unless it is only {@link #partial}. */
  public Optional<JointDistribution> joint() {
    return Optional.ofNullable(joint);
  }

  /** The partial joint distribution, if there is no {@link #joint} one. */
  public Optional<PartialJoint> partial() {
    return Optional.ofNullable(partial);
  }

  /**
   * The unconditional distribution of a variable. For a conditional variable it is found
   * numerically, and gives NaN in tails that the integration does not resolve to 0.01 in z.
   *
   * @throws DependenceException if it cannot be found
   */
  public Distribution marginal(int index) {
    return graph.isConditional(index)
        ? numericMarginal(index).trusted()
        : graph.unconditional(index);
  }

  /**
   * The mean of each variable.
   *
   * @throws DependenceException if that of a conditional variable cannot be found
   */
  public double[] means() {
    return indices()
        .mapToDouble(
            i ->
                graph.isConditional(i)
                    ? momentsOf(i).mean(position(i))
                    : graph.unconditional(i).mean())
        .toArray();
  }

  /**
   * The sd of each variable.
   *
   * @throws DependenceException if that of a conditional variable cannot be found
   */
  public double[] sds() {
    return indices()
        .mapToDouble(
            i ->
                graph.isConditional(i) ? momentsOf(i).sd(position(i)) : graph.unconditional(i).sd())
        .toArray();
  }

  /** The Pearson correlations: those stated, and inside each block those that it implies. */
  public double[][] correlation() {
    double[][] matrix =
        pearson.length == 0
            ? CorrelationMatrices.identity(dimension())
            : CorrelationMatrices.keep(pearson, (i, j) -> true);
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < i; j++) {
        if (isImplied(i, j)) {
          matrix[i][j] = implied(i, j);
          matrix[j][i] = matrix[i][j];
        }
      }
    }
    return matrix;
  }

  /**
   * The covariance matrix.
   *
   * @throws DependenceException if a variable has no finite sd
   */
  public double[][] covariance() {
    double[] sds = sds();
    double[][] matrix = correlation();
    for (int i = 0; i < sds.length; i++) {
      if (!Double.isFinite(sds[i])) {
        throw new DependenceException("the variable has no finite sd; give it a lighter tail", i);
      }
      for (int j = 0; j < sds.length; j++) {
        matrix[i][j] *= sds[i] * sds[j];
      }
    }
    return matrix;
  }

  private IntStream indices() {
    return IntStream.range(0, graph.size());
  }

  private boolean anyCorrelated(CorrelationMatrices.Pairs pairs) {
    return IntStream.range(0, pearson.length)
        .anyMatch(
            i -> IntStream.range(0, i).anyMatch(j -> pearson[i][j] != 0 && pairs.contain(i, j)));
  }

  private void requireImpliedCorrelations() {
    for (int i = 0; i < pearson.length; i++) {
      for (int j = 0; j < i; j++) {
        if (pearson[i][j] != 0
            && isImplied(i, j)
            && Math.abs(pearson[i][j] - implied(i, j)) > RESTATED) {
          throw new DependenceException(
              "the conditional distributions already give this pair the correlation %s, not %s; leave its correlation empty"
                  .formatted(
                      DependenceException.text(implied(i, j)),
                      DependenceException.text(pearson[i][j])),
              j,
              i);
        }
      }
    }
  }

  private boolean isImplied(int i, int j) {
    return graph.inOneBlock(i, j) && (graph.isConditional(i) || graph.isConditional(j));
  }

  private double implied(int i, int j) {
    BlockMoments moments = momentsOf(i);
    int a = position(i);
    int b = position(j);
    return moments.covariance(a, b) / (moments.sd(a) * moments.sd(b));
  }

  private NumericMarginal numericMarginal(int index) {
    return marginals.computeIfAbsent(index, i -> NumericMarginal.of(blocks, i));
  }

  private BlockMoments momentsOf(int index) {
    int[] block = graph.blockOf(index);
    return blockMoments.computeIfAbsent(block[0], first -> BlockMoments.of(blocks, block));
  }

  private int position(int index) {
    return Arrays.binarySearch(graph.blockOf(index), index);
  }
}
