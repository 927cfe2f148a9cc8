package org.betacalc.core.moments;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.betacalc.core.AnalysisException;

/**
 * The rules of one axis of a sparse grid: 2l + 1 Gauss points at level l. They are Gauss-Hermite
 * points, or the variable's own concentrations if it is a poor polynomial of z, as a uniform is.
 */
final class AxisRules {
  private static final AxisRules HERMITE = hermite();

  private final List<Level> levels;
  private final DoubleUnaryOperator coordinate;

  private AxisRules(List<Level> levels, DoubleUnaryOperator coordinate) {
    this.levels = levels;
    this.coordinate = coordinate;
  }

  static AxisRules of(Axes axes, int i) {
    return axes.isIndependent(i) && suitsOwnRules(z -> axes.at(i, z))
        ? own(axes, i).orElse(HERMITE)
        : HERMITE;
  }

  int topLevel() {
    return levels.size() - 1;
  }

  /** The z of the one point of level 0. */
  double centre() {
    return levels.get(0).middle;
  }

  Level level(int level) {
    return levels.get(level);
  }

  /** The quantity in which the rules are polynomial, at z. */
  double coordinate(double z) {
    return coordinate.applyAsDouble(z);
  }

  private static AxisRules hermite() {
    return new AxisRules(
        IntStream.rangeClosed(0, 20)
            .mapToObj(level -> Concentrations.standardNormal(2 * level + 1))
            .map(rule -> new Level(rule, rule.locations(), true))
            .toList(),
        z -> z);
  }

  private static boolean suitsOwnRules(DoubleUnaryOperator x) {
    double spread = x.applyAsDouble(1) - x.applyAsDouble(-1);
    // The concentrations of a long tail run off into it, and converge for polynomials alone.
    boolean shortTails = x.applyAsDouble(8) - x.applyAsDouble(-8) < 18 * spread;
    return shortTails && Math.abs(square(x, 7) / square(x, 15) - 1) > 1e-4;
  }

  private static double square(DoubleUnaryOperator x, int points) {
    double[] nodes = Concentrations.standardNormal(points).locations();
    double[] weights = Concentrations.standardNormal(points).probabilities();
    double median = x.applyAsDouble(0);
    return IntStream.range(0, points)
        .mapToDouble(j -> weights[j] * Math.pow(x.applyAsDouble(nodes[j]) - median, 2))
        .sum();
  }

  private static Optional<AxisRules> own(Axes axes, int i) {
    List<Level> levels = new ArrayList<>();
    try {
      FineDistribution fine = axes.distribution(i, Concentrations.MAX_COUNT);
      for (int k = 1; k <= Concentrations.MAX_COUNT; k += 2) {
        Concentrations own = fine.concentrations(k);
        Optional<Concentrations> standard = axes.standardized(i, own);
        if (standard.isEmpty()) {
          return Optional.empty();
        }
        levels.add(new Level(standard.get(), own.locations(), k == 1));
      }
    } catch (AnalysisException noConcentrations) {
      return Optional.empty();
    }
    return Optional.of(new AxisRules(levels, z -> axes.at(i, z)));
  }

  /**
   * One rule. Where its middle point is that of level 0, that point is kept apart, to be shared.
   */
  static final class Level {
    /** In standard normal space, without the shared point. */
    final double[] nodes;

    /** Of the nodes, and last of the shared point. */
    final double[] weights;

    private final double[] coordinates;
    private final double middle;

    private Level(Concentrations rule, double[] coordinates, boolean sharesCentre) {
      int shared = sharesCentre ? rule.size() / 2 : -1;
      int count = sharesCentre ? rule.size() - 1 : rule.size();
      this.middle = rule.locations()[rule.size() / 2];
      this.nodes = Arrays.copyOf(movedLast(rule.locations(), shared), count);
      this.weights = Arrays.copyOf(movedLast(rule.probabilities(), shared), count + 1);
      this.coordinates = movedLast(coordinates, shared);
    }

    /** Lagrange's polynomials at a coordinate, in the order of the weights. */
    double[] basis(double at) {
      double[] basis = new double[weights.length];
      for (int j = 0; j < coordinates.length; j++) {
        basis[j] = 1;
        for (int other = 0; other < coordinates.length; other++) {
          if (other != j) {
            basis[j] *= (at - coordinates[other]) / (coordinates[j] - coordinates[other]);
          }
        }
      }
      return basis;
    }

    private static double[] movedLast(double[] values, int index) {
      return IntStream.concat(
              IntStream.range(0, values.length).filter(j -> j != index),
              IntStream.of(index).filter(j -> j >= 0))
          .mapToDouble(j -> values[j])
          .toArray();
    }
  }
}
