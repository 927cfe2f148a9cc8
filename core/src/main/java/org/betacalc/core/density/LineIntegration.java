package org.betacalc.core.density;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.distribution.Normal;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.internal.algebra.Vectors;
import org.betacalc.core.internal.quadrature.ClenshawCurtis;
import org.betacalc.core.internal.quadrature.Replicates;
import org.betacalc.core.internal.quadrature.SobolPoints;
import org.betacalc.core.moments.PointEstimates;
import org.betacalc.core.moments.Rule;
import org.betacalc.core.moments.WeightedPoints;

/** Integrates the {@link Lines} over the coordinates across them: none, one, or many. */
final class LineIntegration {
  private static final double AIM_OF_PANELS = 1e-7;
  private static final double AIM_OF_POINTS = 1e-5;
  private static final int COPIES = 8;
  private static final int BATCH = 64;
  private static final long EVALUATIONS = 1_500_000;

  /** The points a coordinate of three grids, for 2, 3 and 4 coordinates across the lines. */
  private static final int[][] GRID_POINTS = {{20, 27, 36}, {9, 12, 15}, {6, 7, 9}};

  /** Beyond this probability the likeliest outcome may lie far from the overall direction. */
  private static final double TAIL = 1e-3;

  private final Surface surface;
  private final boolean isDensity;

  LineIntegration(Surface surface, boolean isDensity) {
    this.surface = surface;
    this.isDensity = isDensity;
  }

  List<Level> at(double[] levels) {
    if (surface.dimension() == 1) {
      return onOneLine(levels);
    }
    double[] direction = LineDirection.overall(surface);
    Lines lines = Lines.along(surface, direction);
    if (surface.dimension() == 2) {
      return Arrays.stream(levels).mapToObj(level -> byPanels(lines, level)).toList();
    }
    long budget = EVALUATIONS * 8 / Math.max(8, surface.dimension());
    List<Level> found = new ArrayList<>(byManyLines(lines, levels, budget));
    long doubtful = found.stream().filter(LineIntegration::isDoubtful).count();
    found.replaceAll(
        level -> isDoubtful(level) ? retried(level, direction, budget / doubtful) : level);
    return found;
  }

  /** Gauss-Hermite grids are far better where they converge, but a kink can fool them. */
  private List<Level> byManyLines(Lines lines, double[] levels, long budget) {
    long share = budget * (1 + Math.min(2, levels.length / 8));
    int across = surface.dimension() - 1;
    if (across - 2 >= GRID_POINTS.length || (levels.length > 8 && across > 3)) {
      return bySobolPoints(lines, levels, share);
    }
    List<Level> onGrids = byGrids(lines, levels, GRID_POINTS[across - 2]);
    List<Level> sampled = bySobolPoints(lines, levels, isSettled(onGrids) ? 0 : share);
    return IntStream.range(0, levels.length)
        .mapToObj(index -> sampled.get(index).sharpenedBy(onGrids.get(index)))
        .toList();
  }

  private List<Level> byGrids(Lines lines, double[] levels, int[] points) {
    double[] coarse = onGrid(lines, levels, points[0]);
    double[] middle = onGrid(lines, levels, points[1]);
    double[] fine = onGrid(lines, levels, points[2]);
    double[] errors = new double[fine.length];
    Arrays.setAll(errors, c -> Math.abs(fine[c] - middle[c]) + Math.abs(fine[c] - coarse[c]) / 4);
    return split(levels, fine, errors);
  }

  private double[] onGrid(Lines lines, double[] levels, int points) {
    var normals = Nataf.independent(Collections.nCopies(surface.dimension() - 1, Normal.of(0, 1)));
    WeightedPoints grid =
        PointEstimates.withDefaults().withRule(Rule.TENSOR).withPoints(points).points(normals);
    double[] sums = new double[levels.length * Integrands.COUNT];
    for (int point = 0; point < grid.size(); point++) {
      double weight = grid.weight(point);
      double[] terms = lines.terms(grid.point(point), levels, isDensity);
      Arrays.setAll(sums, c -> sums[c] + weight * terms[c]);
    }
    return sums;
  }

  private static boolean isSettled(List<Level> levels) {
    return levels.stream().allMatch(level -> level.relativeError() <= AIM_OF_POINTS);
  }

  private static boolean isDoubtful(Level level) {
    return level.relativeError() > Level.PROMISED || level.tail() < TAIL;
  }

  private Level retried(Level level, double[] start, long budget) {
    double[] levels = {level.level()};
    return LineDirection.towards(surface, level.level(), start)
        .map(own -> bySobolPoints(Lines.along(surface, own), levels, budget).get(0))
        .map(level::orBetter)
        .orElse(level);
  }

  /** Two scans with different steps differ if either has missed a turning point. */
  private List<Level> onOneLine(double[] levels) {
    double[] none = {};
    Lines fine = Lines.single(surface, 4096);
    double[] terms = fine.terms(none, levels, isDensity);
    double[] errors = Lines.single(surface, 2531).terms(none, levels, isDensity);
    Arrays.setAll(errors, c -> Math.abs(errors[c] - terms[c]));
    if (isDensity) {
      Line line = fine.through(none);
      IntStream.range(0, levels.length)
          .filter(index -> line.turnsAt(levels[index]))
          .forEach(
              index ->
                  terms[index * Integrands.COUNT + Integrands.DENSITY] = Double.POSITIVE_INFINITY);
    }
    return split(levels, terms, errors);
  }

  private Level byPanels(Lines lines, double level) {
    double[] levels = {level};
    ClenshawCurtis.Integrand integrand =
        nodes ->
            Arrays.stream(nodes)
                .mapToObj(
                    node ->
                        Arrays.stream(lines.terms(new double[] {node}, levels, isDensity))
                            .map(term -> term * StandardNormal.density(node))
                            .toArray())
                .toArray(double[][]::new);
    var quadrature = ClenshawCurtis.over(-8.3, 8.4, 16, integrand).refine(this::allowed, 120);
    return new Level(level, isDensity, quadrature.integral(), quadrature.error(), 0);
  }

  private double[] allowed(double[] terms) {
    double[] allowed = new double[terms.length];
    Arrays.fill(allowed, Double.POSITIVE_INFINITY);
    int decisive = Level.decisive(terms, isDensity);
    allowed[decisive] = AIM_OF_PANELS * terms[decisive];
    return allowed;
  }

  private List<Level> bySobolPoints(Lines lines, double[] levels, long budget) {
    int across = surface.dimension() - 1;
    var points = new SobolPoints(across, COPIES, SobolPoints.spreadFor(across));
    var totals = new Replicates(COPIES, levels.length * Integrands.COUNT);
    long start = surface.evaluations();
    for (long count = BATCH; ; count += BATCH) {
      SobolPoints.Batch[] batches = points.next(BATCH);
      for (int copy = 0; copy < COPIES; copy++) {
        for (int point = 0; point < BATCH; point++) {
          double weight = batches[copy].weights()[point];
          double[] terms =
              lines.terms(Vectors.point(batches[copy].columns(), point), levels, isDensity);
          Arrays.setAll(terms, c -> weight * terms[c]);
          totals.add(copy, terms, weight);
        }
      }
      if (Long.bitCount(count) == 1 && count > BATCH) {
        List<Level> found = split(levels, totals.integral(), totals.error());
        if (isSettled(found) || 2 * (surface.evaluations() - start) > budget) {
          return found;
        }
      }
    }
  }

  private List<Level> split(double[] levels, double[] terms, double[] errors) {
    return IntStream.range(0, levels.length)
        .mapToObj(index -> new Level(levels[index], isDensity, terms, errors, index))
        .toList();
  }
}
