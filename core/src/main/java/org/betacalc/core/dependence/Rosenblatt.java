package org.betacalc.core.dependence;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.internal.algebra.CorrelationFactor;
import org.betacalc.core.model.JointDistribution;
import org.jspecify.annotations.Nullable;

/**
 * The joint distribution in which each variable is given by its distribution conditional on earlier
 * ones: xᵢ = Hᵢ⁻¹(Φ(uᵢ) | x₁…xᵢ₋₁) (Hohenbichler and Rackwitz 1981, eqs. 12-16). Variables without
 * parents may be correlated as in {@link Nataf}.
 */
public final class Rosenblatt implements JointDistribution {
  private final ConditionalGraph graph;
  private final CorrelationFactor factor;

  Rosenblatt(ConditionalGraph graph, CorrelationFactor factor) {
    this.graph = graph;
    this.factor = factor;
  }

  /** Variables that depend on each other through their parents alone. */
  public static Rosenblatt of(List<? extends Conditional> variables) {
    return new Rosenblatt(
        new ConditionalGraph(variables), CorrelationFactor.identity(variables.size()));
  }

  /**
   * Variables of which those without parents have these Pearson correlations.
   *
   * @throws DependenceException if they cannot have them, or a conditional variable has one
   */
  public static Rosenblatt of(List<? extends Conditional> variables, double[][] pearson) {
    CorrelationMatrices.requireWellFormed(pearson, variables.size());
    return of(new ConditionalGraph(variables), pearson);
  }

  static Rosenblatt of(ConditionalGraph graph, double[][] pearson) {
    for (int i = 0; i < graph.size(); i++) {
      for (int j = 0; j < i; j++) {
        if (pearson[i][j] != 0 && (graph.isConditional(i) || graph.isConditional(j))) {
          throw new DependenceException(
              "a conditional variable cannot also be given a correlation; remove the correlation",
              j,
              i);
        }
      }
    }
    return new Rosenblatt(graph, CorrelationMatrices.natafFactor(graph::unconditional, pearson));
  }

  @Override
  public int dimension() {
    return graph.size();
  }

  @Override
  public double[] toPhysical(double[] u) {
    double[] x = factor.times(u);
    for (int i = 0; i < x.length; i++) {
      Distribution given = graph.given(i, x);
      x[i] = given == null ? Double.NaN : given.fromNormal(x[i]);
    }
    return x;
  }

  @Override
  public void toPhysical(double[][] u, double[][] x, int count) {
    for (int i = 0; i < dimension(); i++) {
      if (graph.isConditional(i)) {
        graph.variable(i).fromNormal(x, u[i], x[i], count);
      } else {
        graph.unconditional(i).fromNormal(factor.mix(i, u, x[i], count), x[i], count);
      }
    }
  }

  @Override
  public double[] toStandard(double[] x) {
    double[] z = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      Distribution given = graph.given(i, x);
      z[i] = given == null ? Double.NaN : given.toNormal(x[i]);
    }
    return factor.solve(z);
  }

  @Override
  public Tangent tangentAt(double[] u) {
    return jacobianAt(u);
  }

  @Override
  public boolean isThreadSafe() {
    return IntStream.range(0, dimension()).allMatch(i -> graph.variable(i).isThreadSafe());
  }

  RosenblattTangent jacobianAt(double[] u) {
    return new RosenblattTangent(graph, factor, u);
  }

  ConditionalGraph graph() {
    return graph;
  }

  /**
   * The variables whose u it takes to find x for all of {@code wanted}, which hold their ancestors.
   */
  int[] sourcesOf(int[] wanted) {
    BitSet sources = new BitSet();
    for (int i : wanted) {
      double[] row = factor.row(i);
      IntStream.rangeClosed(0, i).filter(j -> row[j] != 0).forEach(sources::set);
    }
    return sources.stream().toArray();
  }

  /**
   * x for {@code wanted} alone, from the u of their {@link #sourcesOf sources}; null if it has
   * none.
   */
  double @Nullable [] partOf(int[] wanted, int[] sources, double[] uOfSources) {
    double[] u = new double[dimension()];
    for (int s = 0; s < sources.length; s++) {
      u[sources[s]] = uOfSources[s];
    }
    double[] x = factor.times(u);
    for (int i : wanted) {
      Distribution given = graph.given(i, x);
      x[i] = given == null ? Double.NaN : given.fromNormal(x[i]);
      if (!Double.isFinite(x[i])) {
        return null;
      }
    }
    return x;
  }
}
