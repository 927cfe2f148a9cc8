package org.betacalc.core.internal.search;

import static org.betacalc.core.internal.algebra.Vectors.norm;
import static org.betacalc.core.internal.algebra.Vectors.plus;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.betacalc.core.internal.algebra.ProbeDirections;
import org.betacalc.core.internal.algebra.Vectors;
import org.betacalc.core.internal.limitstate.LimitState;
import org.betacalc.core.internal.limitstate.PieceWalk;
import org.betacalc.core.internal.optimizer.SecondOrderCheck;
import org.betacalc.core.internal.optimizer.SqpSolver;

/**
 * Follows gradients from a start to design points. It reports a point only when that lies on the
 * true limit state and is a minimum of the distance.
 */
final class LocalSearch {

  /** A smooth margin takes ten or twenty iterations, so a run of this length is not converging. */
  private static final int ITERATIONS = 100;

  /** An SQP run that takes longer on a margin with kinks is most likely zigzagging along one. */
  private static final int ITERATIONS_BEFORE_WALK = 12;

  /** SQP runs from one start. Each saddle adds two, which on a symmetric margin would never end. */
  private static final int RUNS = 12;

  /**
   * The probes around a candidate: both ways along each axis up to 8 variables, and no more above.
   */
  private static final int NEIGHBOURS = 16;

  /**
   * The angle at which a candidate is probed for a nearer point that its derivatives do not show.
   */
  private static final double CLOSE_BESIDE = 0.02;

  /** The share of β by which new starts leave a saddle, so that they do not fall back into it. */
  private static final double OFF_SADDLE = 0.1;

  /** A stuck run may rest just short of the limit state, so its ray is followed outwards. */
  private static final double[] STRETCHES = {1, 1.02, 1.2, 1.6};

  /** Points beyond the limit state near which an SQP run got stuck. */
  final List<double[]> unsettled = new ArrayList<>();

  private final LimitState state;
  private final Candidates candidates;
  private final PieceWalk walk;
  private final List<double[]> sideways;

  LocalSearch(LimitState state, Candidates candidates) {
    this.state = state;
    this.candidates = candidates;
    walk = new PieceWalk(state);
    int n = state.dimension;
    sideways =
        2 * n <= NEIGHBOURS ? ProbeDirections.axes(n) : ProbeDirections.oblique(n, NEIGHBOURS);
  }

  /** Adds to the candidates the design points to which {@code start} leads: two from a saddle. */
  void from(double[] start) {
    Deque<List<double[]>> paths = new ArrayDeque<>();
    paths.add(new ArrayList<>(List.of(start)));
    for (int i = 0; i < RUNS && !paths.isEmpty(); i++) {
      List<double[]> path = paths.remove();
      for (double[] onward : descend(path).map(rest -> examine(rest, path)).orElse(List.of())) {
        List<double[]> longer = new ArrayList<>(path);
        longer.add(onward);
        paths.add(longer);
      }
    }
    paths.forEach(path -> giveUpNear(path.get(path.size() - 1)));
  }

  /**
   * A point beyond the limit state that is nearer than a candidate, about {@code width} beside it.
   */
  Optional<double[]> nearerBeside(Candidate candidate, double width) {
    double radius = candidate.distance - 2e-5 * Math.max(1, candidate.distance);
    if (radius <= 0) {
      return Optional.empty();
    }
    for (double[] side : sideways) {
      double[] point = Vectors.times(radius, Vectors.unit(plus(candidate.direction, width, side)));
      if (state.isBeyond(point)) {
        return Optional.of(point);
      }
    }
    return Optional.empty();
  }

  private Optional<SqpSolver> descend(List<double[]> path) {
    double[] start = path.get(path.size() - 1);
    boolean piecewise = state.pieces().isPresent();
    int iterations = piecewise ? ITERATIONS_BEFORE_WALK : ITERATIONS;
    var free = new SqpSolver(state, start, iterations, candidates::cover);
    if (free.end == SqpSolver.End.ABANDONED) {
      return Optional.empty();
    }
    path.addAll(free.path.subList(1, free.path.size()));
    Optional<SqpSolver> rest =
        piecewise
            ? walk.from(free.point(), path)
            : Optional.of(free).filter(run -> run.end == SqpSolver.End.STATIONARY);
    rest = rest.filter(run -> run.touches(state::isBeyond));
    if (rest.isEmpty() && piecewise && state.isBeyond(start)) {
      rest = walk.from(start, path).filter(run -> run.touches(state::isBeyond));
    }
    if (rest.isEmpty()) {
      giveUpNear(start);
      giveUpNear(free.point());
    }
    return rest;
  }

  /** Reports the point at which an SQP run rests, or else returns better starts. */
  private List<double[]> examine(SqpSolver rest, List<double[]> path) {
    var candidate = Candidate.at(rest, path);
    if (candidate.distance > LimitState.REACH
        || (candidates.cover(candidate.u)
            && candidate.distance > candidates.distance() - Candidates.EQUALLY_NEAR)) {
      return List.of();
    }
    double[] inner = plus(candidate.u, -1e-4, candidate.direction);
    if (candidate.distance > 1e-3 && state.isBeyond(inner)) {
      return List.of(Ray.entry(state::isBeyond, inner, 1e-3));
    }
    var check = new SecondOrderCheck(rest);
    if (check.isRippled()) {
      if (candidate.distance < candidates.horizon()) {
        candidates.add(new RadialSearch(state).from(rest.inside(1e-4), path));
      }
      return List.of();
    }
    Optional<double[]> downhill = check.downhill();
    if (downhill.isPresent()) {
      double step = OFF_SADDLE * candidate.distance;
      return List.of(
          plus(candidate.u, step, downhill.get()), plus(candidate.u, -step, downhill.get()));
    }
    Optional<double[]> nearer = nearerBeside(candidate, CLOSE_BESIDE);
    if (nearer.isEmpty()) {
      candidates.add(candidate);
    }
    return nearer.stream().toList();
  }

  private void giveUpNear(double[] u) {
    for (double stretch : STRETCHES) {
      double[] point = Vectors.times(stretch, u);
      if (norm(point) > 0 && norm(point) < 1.2 * candidates.horizon() && state.isBeyond(point)) {
        unsettled.add(Ray.entry(state::isBeyond, point, 1e-3));
        return;
      }
    }
  }
}
