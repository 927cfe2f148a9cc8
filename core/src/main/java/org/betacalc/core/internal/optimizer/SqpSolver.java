package org.betacalc.core.internal.optimizer;

import static org.betacalc.core.internal.algebra.Vectors.dot;
import static org.betacalc.core.internal.algebra.Vectors.norm;
import static org.betacalc.core.internal.algebra.Vectors.plus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.betacalc.core.internal.algebra.Vectors;
import org.betacalc.core.internal.limitstate.LimitState;

/**
 * One run of sequential quadratic programming towards the point of a region that is nearest to the
 * origin. With one condition its first step is that of HL-RF (Der Kiureghian and Liu 1985, eq. 10);
 * a line search stops the cycling of that iteration, and BFGS updates speed it up.
 */
public final class SqpSolver {
  /** How a run ended. */
  public enum End {
    /** At a stationary point of the distance, which may still be a saddle. */
    STATIONARY,
    /** At the caller's wish. */
    ABANDONED,
    STUCK
  }

  /** A line search that has cut the step to this share has met a wrong gradient or a kink. */
  private static final double SHORTEST_FRACTION = 1e-3;

  /** A flat margin asks for a huge step, into tails where its formulas no longer hold. */
  private static final double LONGEST_STEP = 5;

  /** Below this length the merit of a step is lost in rounding. */
  private static final double TINY_STEP = 1e-5;

  /** The step and the residual at rest: the design point to about seven digits, and β to more. */
  private static final double TOLERANCE = 2e-7;

  /** What the residual must reach where rounding in the gradient keeps the steps from vanishing. */
  private static final double NOISY_RESIDUAL = 1e-3;

  /** After so many tiny steps in all, more of them will not lower the residual. */
  private static final int TINY_STEPS = 5;

  /**
   * A run ends after so many steps that gain nothing, contradict the conditions or leave the reach.
   */
  private static final int SETBACKS = 6;

  /** The factor by which the line search shortens a step. */
  private static final double BACKTRACKING = 0.4;

  /** Armijo's usual share of the decrease that the slope promises. */
  private static final double SUFFICIENT_DECREASE = 1e-4;

  /** A correction beyond this share of its step shows that the linearisation does not hold. */
  private static final double LONGEST_CORRECTION = 0.7;

  /** Farther from the surface the multipliers, and so the curvature, mean nothing yet. */
  private static final double NEAR_SURFACE = 0.5;

  /**
   * A step that is more than this share across the surface says nothing of the curvature along it.
   */
  private static final double ALONG_SURFACE = 0.9;

  public final Region region;
  public final List<double[]> path = new ArrayList<>();
  public final End end;
  private final InverseHessian inverse = new InverseHessian();
  private Iterate here;
  private double[] multipliers = {};
  private double[] target;

  public SqpSolver(Region region, double[] start, int iterations, Predicate<double[]> abandon) {
    this.region = region;
    here = new Iterate(start, region.at(start));
    target = start;
    path.add(start);
    end = run(iterations, abandon);
  }

  public SqpSolver(Region region, double[] start, int iterations) {
    this(region, start, iterations, u -> false);
  }

  public Iterate last() {
    return here;
  }

  public double[] multipliers() {
    return multipliers;
  }

  /** The last iterate; at a stationary point, after the last correction. */
  public double[] point() {
    return end == End.STATIONARY ? target : here.u;
  }

  /** A point a little way into the region from {@link #point}, also at a corner. */
  public double[] inside(double depth) {
    return beside(depth, here.normals);
  }

  /** A point a little way out of the region, that violates only the one condition. */
  public double[] outside(int condition, double depth) {
    double[][] normals = here.normals.clone();
    normals[condition] = Vectors.times(-1, normals[condition]);
    return beside(depth, normals);
  }

  private double[] beside(double depth, double[][] normals) {
    double[] offsets = new double[here.offsets.length];
    Arrays.fill(offsets, -1e6);
    here.touching().forEach(j -> offsets[j] = 1);
    double[] inward = shortestStep(normals, offsets);
    return norm(inward) > 0 ? plus(point(), depth, Vectors.unit(inward)) : point();
  }

  /** Whether the true region, which the conditions only stand for, begins at {@link #point}. */
  public boolean touches(Predicate<double[]> region) {
    return !here.touching().isEmpty() && (region.test(inside(1e-6)) || region.test(inside(1e-4)));
  }

  private End run(int iterations, Predicate<double[]> abandon) {
    int tinySteps = 0;
    int setbacks = 0;
    for (int i = 0; i < iterations && here.isUsable && setbacks < SETBACKS; i++) {
      var quadratic = new QuadraticStep(here.u, here.normals, here.offsets, inverse);
      multipliers = quadratic.multipliers;
      target = plus(here.u, 1, quadratic.step);
      double length = norm(quadratic.step);
      double residual = norm(here.lagrangianGradient(here.u, here.gradients, multipliers));
      boolean consistent = quadratic.shortfall < 1e-7;
      tinySteps += length < TINY_STEP ? 1 : 0;
      if (consistent
          && (Math.max(length, residual) < TOLERANCE
              || (tinySteps > TINY_STEPS && residual < NOISY_RESIDUAL))) {
        return End.STATIONARY;
      } else if (abandon.test(here.u)) {
        return End.ABANDONED;
      }
      double fraction = advance(quadratic.step, length);
      if (fraction == 0 && !inverse.forget()) {
        return End.STUCK;
      }
      boolean leaving = norm(here.u) > LimitState.REACH + LONGEST_STEP;
      setbacks += fraction * length < 1e-3 * Math.min(1, length) || !consistent || leaving ? 1 : 0;
    }
    return End.STUCK;
  }

  /** Searches along the step, and returns the fraction of it that was taken. */
  private double advance(double[] step, double length) {
    double[] penalties = new double[multipliers.length];
    double least = Math.max(norm(here.u), 1e-3);
    Arrays.setAll(penalties, j -> 2 * Math.max(least, multipliers[j]));
    double merit = dot(here.u, here.u) / 2 + here.violation(penalties);
    double slope = Math.min(0, dot(here.u, step) - here.violation(penalties));
    double first = Math.min(1, Math.max(LONGEST_STEP, norm(here.u) / 2) / length);
    for (double fraction = first; fraction > SHORTEST_FRACTION * first; fraction *= BACKTRACKING) {
      double[] trial = plus(here.u, fraction, step);
      for (int corrections = 0; corrections < 2; corrections++) {
        Region.Local local = region.at(trial);
        if (local.admitViolated()) {
          here = new Iterate(here.u, region.at(here.u));
          return 1;
        }
        double[] values = local.values();
        double reached = dot(trial, trial) / 2 + here.violation(values, penalties);
        boolean better = reached <= merit + SUFFICIENT_DECREASE * fraction * slope;
        if ((better || (length < TINY_STEP && Double.isFinite(reached))) && accept(trial, local)) {
          return fraction;
        }
        double[] correction = correction(values, fraction);
        if (!(norm(correction) < LONGEST_CORRECTION * fraction * length && norm(correction) > 0)) {
          break;
        }
        trial = plus(trial, 1, correction);
      }
    }
    return 0;
  }

  /**
   * The way back to the linearised conditions, without which a curved surface forces short steps.
   */
  private double[] correction(double[] values, double fraction) {
    double[] excess = new double[values.length];
    for (int j = 0; j < excess.length; j++) {
      excess[j] = values[j] / here.slopes[j] - Math.max(0, (1 - fraction) * here.offsets[j]);
    }
    return shortestStep(here.normals, excess);
  }

  private double[] shortestStep(double[][] normals, double[] offsets) {
    double[] origin = new double[here.u.length];
    return new QuadraticStep(origin, normals, offsets, new InverseHessian()).step;
  }

  private boolean accept(double[] trial, Region.Local local) {
    var next = new Iterate(trial, local);
    if (!next.isUsable) {
      return false;
    }

    double[] moved = plus(trial, -1, here.u);
    double across = 0;
    for (int j = 0; j < multipliers.length; j++) {
      across = Math.max(across, multipliers[j] > 0 ? Math.abs(here.offsets[j]) : 0);
    }
    if (across < NEAR_SURFACE && across < ALONG_SURFACE * norm(moved)) {
      double[] before = here.lagrangianGradient(here.u, here.gradients, multipliers);
      double[] after = here.lagrangianGradient(trial, next.gradients, multipliers);
      inverse.update(moved, plus(after, -1, before));
    }
    here = next;
    path.add(trial);
    return true;
  }
}
