package org.betacalc.core.internal.search;

import static org.betacalc.core.internal.algebra.Vectors.norm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.optim.InitialGuess;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.SimpleBounds;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.nonlinear.scalar.ObjectiveFunction;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.CMAESOptimizer;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well512a;
import org.betacalc.core.internal.algebra.ProbeDirections;
import org.betacalc.core.internal.algebra.Vectors;
import org.betacalc.core.internal.limitstate.LimitState;
import org.betacalc.core.internal.optimizer.Iterate;
import org.betacalc.core.internal.optimizer.Region;
import org.betacalc.core.internal.optimizer.SqpSolver;
import org.betacalc.core.internal.search.Candidate.Surface;

/**
 * The local search where gradients mislead: on plateaus, steps, ripples and unknown kinks. It asks
 * only on which side points lie, and minimises over directions the radius at which a ray meets the
 * limit state.
 */
final class RadialSearch {
  /**
   * Roughness that changes the distance by less than this is ignored, in favour of the direction of
   * the trend.
   */
  static final double NEGLIGIBLE = 1e-4;

  /**
   * The trials each way along a variable, densest near the smooth design point and reaching e^±1.5
   * times its part.
   */
  private static final int CORNER_TRIALS = 50;

  /** CMA-ES learns a full covariance matrix, which takes too many evaluations above this. */
  private static final int MOST_VARIABLES_FOR_EVOLUTION = 30;

  /** Differences over this share of β average out ripples, and still see the curvature. */
  private static final double SMOOTHING = 0.02;

  /** Steps higher than this move β visibly, and each of their corners is a local minimum. */
  private static final double HIGH_STEP = 0.01;

  /** Below this height steps leave the shape of the surface as it is without them. */
  private static final double FINE_STEP = 0.05;

  /** The smoothed surface only gives a start, and each gradient of it costs 2n bisections. */
  private static final int TREND_ITERATIONS = 12;

  /** The angle over which CMA-ES begins: a few times the smoothing, to span several ripples. */
  private static final double FIRST_SPREAD = 0.05;

  /** A wider angle would leave this way to fail for another. */
  private static final double WIDEST_SPREAD = 0.3;

  /** With those for each variable, enough for CMA-ES to narrow to {@link #NEGLIGIBLE}. */
  private static final int GENERATIONS = 150;

  /** CMA-ES converges at a rate that falls with the dimension. */
  private static final int GENERATIONS_A_VARIABLE = 60;

  /** The angle around the smooth design point over which the height of the steps is measured. */
  private static final double STEP_SURVEY = 0.15;

  /** At a design point the normal points at the origin; this cosine allows under 3°. */
  private static final double ALIGNED = 0.999;

  /** The relative accuracy of a radius that is only ranked against others. */
  private static final double RANKING = 0.01;

  private final LimitState state;
  private final RandomGenerator random = new Well512a(1);
  private double[] direction = {};
  private double radius = Double.POSITIVE_INFINITY;

  RadialSearch(LimitState state) {
    this.state = state;
  }

  /** The design point near a point beyond the limit state. */
  Candidate from(double[] beyond, List<double[]> pathSoFar) {
    direction = Vectors.unit(beyond);
    radius = norm(beyond);
    offer(direction, radius, 0);
    List<double[]> path = new ArrayList<>(pathSoFar);
    path.add(point());
    if (state.dimension == 1 || radius < 1e-6) {
      return new Candidate(point(), direction, Surface.ROUGH, path);
    }
    double width = SMOOTHING * radius;
    var smoothed =
        new SqpSolver(u -> Region.byDifferences(this::gauge, u, width), point(), TREND_ITERATIONS);
    double[] trend = Vectors.unit(smoothed.point());
    double trendRadius = offer(trend, radius, 0);
    path.addAll(smoothed.path.subList(1, smoothed.path.size()));
    boolean settled =
        state.dimension <= MOST_VARIABLES_FOR_EVOLUTION
            ? evolve(FIRST_SPREAD, GENERATIONS + GENERATIONS_A_VARIABLE * state.dimension)
            : norm(smoothed.point()) < radius + 10 * NEGLIGIBLE && isAligned(smoothed.last());
    Surface surface = settled ? Surface.ROUGH : Surface.UNSETTLED;
    return trendRadius < radius + NEGLIGIBLE
        ? new Candidate(Vectors.times(trendRadius, trend), trend, surface, path)
        : new Candidate(point(), direction, surface, path);
  }

  /** The design point of a margin that rounds, near that of the margin without rounding. */
  Optional<Candidate> following(Candidate guide, LimitState unrounded) {
    double[] smooth = Vectors.times(state.sign * unrounded.sign, guide.direction);
    direction = smooth;
    offer(direction, guide.distance, 0);
    double stepHeight = stepHeight(guide, unrounded);
    if (stepHeight > 2 * NEGLIGIBLE && state.dimension > 1) {
      radius = Math.min(radius, 2 * guide.distance + 1);
      double spread = Math.min(WIDEST_SPREAD, Math.sqrt(stepHeight / Math.max(radius, 0.1)));
      // High steps get a second, wider round. Each is short, as the start is already near.
      for (int round = 1; round <= (stepHeight > HIGH_STEP ? 2 : 1); round++) {
        hopCorners(round == 1 ? smooth : direction);
        evolve(round * spread, 60 + 10 * Math.min(state.dimension, MOST_VARIABLES_FOR_EVOLUTION));
      }
    }
    Surface surface = stepHeight < FINE_STEP ? guide.surface : Surface.ROUGH;
    return Double.isFinite(radius) && state.isBeyond(point())
        ? Optional.of(new Candidate(point(), direction, surface, guide.path))
        : Optional.empty();
  }

  /** Corners lie where one variable is at a step and the others keep their proportions. */
  private void hopCorners(double[] proportions) {
    for (int i = 0; i < proportions.length; i++) {
      for (int k = -CORNER_TRIALS; k <= CORNER_TRIALS && proportions[i] != 0; k++) {
        double[] towards = proportions.clone();
        towards[i] *= Math.exp(1.5 * k * Math.abs(k) / (CORNER_TRIALS * CORNER_TRIALS));
        if (state.isBeyond(Vectors.times(radius, Vectors.unit(towards)))) {
          offer(Vectors.unit(towards), radius, RANKING);
        }
      }
    }
  }

  /** By how much the gap between the rounded and the unrounded surface varies near a point. */
  private double stepHeight(Candidate guide, LimitState unrounded) {
    var gaps = new DoubleSummaryStatistics();
    gaps.accept(Math.min(radius - guide.distance, 1));
    for (double[] side : ProbeDirections.oblique(state.dimension, 8)) {
      double[] towards = Vectors.plus(guide.direction, STEP_SURVEY, side);
      double smooth = new Ray(unrounded::isBeyond, towards).entryNear(guide.distance, 1e-5);
      if (Double.isFinite(smooth)) {
        gaps.accept(
            Math.min(new Ray(state::isBeyond, towards).entryNear(smooth, 1e-3) - smooth, 1));
      }
    }
    return Double.isFinite(radius) ? gaps.getMax() - gaps.getMin() : 1;
  }

  /** 1 − |u|/radius, which is linear in u where the limit state is a plane. */
  private double gauge(double[] u) {
    return norm(u) == 0 ? 1 : 1 - norm(u) / offer(Vectors.unit(u), radius, 0);
  }

  private static boolean isAligned(Iterate iterate) {
    return -Vectors.dot(iterate.normals[0], Vectors.unit(iterate.u)) > ALIGNED;
  }

  /** Runs Hansen's evolution strategy (CMA-ES), and tells whether it came to rest. */
  private boolean evolve(double spread, int generations) {
    int n = state.dimension;
    double[] history = new double[generations + 1];
    int patience = 12 + 4 * Math.min(n, MOST_VARIABLES_FOR_EVOLUTION);
    var optimizer =
        new CMAESOptimizer(
            generations,
            0,
            true,
            n > MOST_VARIABLES_FOR_EVOLUTION ? 1 : 0,
            0,
            random,
            false,
            (int generation, PointValuePair before, PointValuePair now) -> {
              history[generation] = now.getValue();
              return generation > patience
                  && range(history, generation - patience / 3, generation) < 1e-6
                  && range(history, generation - patience, generation) < NEGLIGIBLE;
            });
    double[] spreads = new double[n];
    Arrays.fill(spreads, spread / Math.sqrt(n));
    optimizer.optimize(
        MaxEval.unlimited(),
        new ObjectiveFunction(this::fitness),
        GoalType.MINIMIZE,
        SimpleBounds.unbounded(n),
        new InitialGuess(direction),
        new CMAESOptimizer.Sigma(spreads),
        new CMAESOptimizer.PopulationSize(8 + (int) (3 * Math.log(n))));
    dropIdleVariables();
    offer(direction, radius, 0);
    int last = Math.min(optimizer.getIterations(), generations);
    return last < generations || range(history, last - patience, last - 1) < 10 * NEGLIGIBLE;
  }

  /** The radius, with a term that keeps the length of the vector from drifting. */
  private double fitness(double[] towards) {
    double excess = norm(towards) - 1;
    double found = offer(Vectors.unit(towards), radius, RANKING);
    return Math.min(found, 4 * radius + Vectors.distance(towards, direction)) + excess * excess;
  }

  /** A variable that makes no difference belongs at its median. */
  private void dropIdleVariables() {
    for (int i = 0; i < direction.length; i++) {
      double[] without = point();
      without[i] = 0;
      if (norm(without) > 0 && state.isBeyond(without)) {
        radius = norm(without);
        direction = Vectors.unit(without);
      }
    }
  }

  /** The radius in a direction, which is kept if it is the shortest yet. */
  private double offer(double[] towards, double guess, double accuracy) {
    double found = new Ray(state::isBeyond, towards).entryNear(guess, accuracy);
    if (found < radius) {
      radius = found;
      direction = towards;
    }
    return found;
  }

  private double[] point() {
    return Vectors.times(radius, direction);
  }

  private static double range(double[] values, int from, int to) {
    var statistics = Arrays.stream(values, from, to + 1).summaryStatistics();
    return statistics.getMax() - statistics.getMin();
  }
}
