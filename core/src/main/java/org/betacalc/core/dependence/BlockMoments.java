package org.betacalc.core.dependence;

import java.util.Arrays;
import java.util.function.Function;
import org.betacalc.core.distribution.Distribution;
import org.jspecify.annotations.Nullable;

/** The means and covariances of the variables of one block, by cubature. */
final class BlockMoments {
  private static final int FEW = 3;
  private static final double ACCEPTABLE = 0.01;

  private final double[] means;
  private final double[][] covariance;

  /** The means and variances of the block's variables, given those that are integrated over. */
  @SuppressWarnings("ArrayRecordComponent") // never compared, never leaves the class
  private record Sample(double[] means, double[] variances) {}

  private BlockMoments(NormalCubature.Weighted<Sample> samples, int size) {
    means = new double[size];
    covariance = new double[size][size];
    for (int k = 0; k < samples.values().size(); k++) {
      for (int i = 0; i < size; i++) {
        means[i] += samples.weights().get(k) * samples.values().get(k).means()[i];
      }
    }
    for (int k = 0; k < samples.values().size(); k++) {
      Sample sample = samples.values().get(k);
      double weight = samples.weights().get(k);
      for (int i = 0; i < size; i++) {
        covariance[i][i] += weight * sample.variances()[i];
        double deviation = weight * (sample.means()[i] - means[i]);
        for (int j = 0; j <= i; j++) {
          covariance[i][j] += deviation * (sample.means()[j] - means[j]);
        }
      }
    }
  }

  /** The moments of {@code block}, indexed by position in it. */
  static BlockMoments of(Rosenblatt joint, int[] block) {
    // A variable that is nobody's parent needs no dimension: its conditional moments will do.
    ConditionalGraph graph = joint.graph();
    int[] parents = Arrays.stream(block).filter(graph::isParent).toArray();
    int[] integrated = parents.length <= FEW ? parents : block;
    int[] sources = joint.sourcesOf(integrated);
    Function<double[], @Nullable Sample> integrand =
        u -> {
          double[] x = joint.partOf(integrated, sources, u);
          return x == null ? null : sample(graph, block, integrated.length == block.length, x);
        };
    NormalCubature.Refined<BlockMoments> refined =
        NormalCubature.refine(
            sources.length,
            rule -> new BlockMoments(rule.evaluate(integrand, block), block.length),
            BlockMoments::distance);
    boolean heavy =
        Arrays.stream(block)
            .anyMatch(
                i -> !graph.isConditional(i) && !Double.isFinite(graph.unconditional(i).sd()));
    if (heavy || !(refined.error() < ACCEPTABLE)) {
      throw new DependenceException(
          "the means and covariances of these conditional variables do not exist or do not settle; give them lighter tails",
          block);
    }
    return refined.best();
  }

  double mean(int i) {
    return means[i];
  }

  double covariance(int i, int j) {
    return covariance[Math.max(i, j)][Math.min(i, j)];
  }

  double sd(int i) {
    return Math.sqrt(covariance[i][i]);
  }

  private static @Nullable Sample sample(
      ConditionalGraph graph, int[] block, boolean allKnown, double[] x) {
    Sample sample = new Sample(new double[block.length], new double[block.length]);
    for (int b = 0; b < block.length; b++) {
      if (allKnown || graph.isParent(block[b])) {
        sample.means()[b] = x[block[b]];
        continue;
      }
      Distribution given = graph.given(block[b], x);
      if (given == null) {
        return null;
      }
      sample.means()[b] = given.mean();
      sample.variances()[b] = given.sd() * given.sd();
    }
    return sample;
  }

  private double distance(BlockMoments other) {
    double largest = 0;
    for (int i = 0; i < means.length; i++) {
      largest = Math.max(largest, Math.abs(means[i] - other.means[i]) / sd(i));
      for (int j = 0; j <= i; j++) {
        largest =
            Math.max(
                largest, Math.abs(covariance[i][j] - other.covariance[i][j]) / (sd(i) * sd(j)));
      }
    }
    return largest;
  }
}
