package org.betacalc.core.form;

import static org.betacalc.core.form.Vectors.norm;
import static org.betacalc.core.form.Vectors.plus;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/**
 * Follows gradients from a start to design points. It reports a point only when that lies on the
 * true limit state and is a minimum of the distance.
 */
final class LocalSearch {
  private static final int ITERATIONS = 100;

  /** A descent that takes longer on a margin with kinks is most likely zigzagging along one. */
  private static final int ITERATIONS_BEFORE_CELLS = 12;

  private static final int DESCENTS = 12;
  private static final int NEIGHBOURS = 16;

  /** Points beyond the limit state near which a descent got stuck. */
  final List<double[]> unsettled = new ArrayList<>();

  private final LimitState state;
  private final Findings findings;
  private final CellWalk cells;
  private final List<double[]> sideways;

  LocalSearch(LimitState state, Findings findings) {
    this.state = state;
    this.findings = findings;
    cells = new CellWalk(state);
    int n = state.dimension;
    sideways = 2 * n <= NEIGHBOURS ? Directions.axes(n) : Directions.oblique(n, NEIGHBOURS);
  }

  /** Adds to the findings the design points to which {@code start} leads: two from a saddle. */
  void from(double[] start) {
    Deque<List<double[]>> paths = new ArrayDeque<>();
    paths.add(new ArrayList<>(List.of(start)));
    for (int i = 0; i < DESCENTS && !paths.isEmpty(); i++) {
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

  private Optional<Descent> descend(List<double[]> path) {
    double[] start = path.get(path.size() - 1);
    boolean piecewise = state.pieces().isPresent();
    int iterations = piecewise ? ITERATIONS_BEFORE_CELLS : ITERATIONS;
    var free = new Descent(state, start, iterations, findings::cover);
    if (free.end == Descent.End.ABANDONED) {
      return Optional.empty();
    }
    path.addAll(free.path.subList(1, free.path.size()));
    Optional<Descent> rest =
        piecewise
            ? cells.from(free.point(), path)
            : Optional.of(free).filter(descent -> descent.end == Descent.End.STATIONARY);
    rest = rest.filter(descent -> descent.touches(state::isBeyond));
    if (rest.isEmpty() && piecewise && state.isBeyond(start)) {
      rest = cells.from(start, path).filter(walk -> walk.touches(state::isBeyond));
    }
    if (rest.isEmpty()) {
      giveUpNear(start);
      giveUpNear(free.point());
    }
    return rest;
  }

  /** Reports the point at which a descent rests, or else returns better starts. */
  private List<double[]> examine(Descent rest, List<double[]> path) {
    var candidate = Candidate.at(rest, path);
    if (candidate.distance > LimitState.REACH
        || (findings.cover(candidate.u) && candidate.distance > findings.distance() - 1e-7)) {
      return List.of();
    }
    double[] inner = plus(candidate.u, -1e-4, candidate.direction);
    if (candidate.distance > 1e-3 && state.isBeyond(inner)) {
      return List.of(Ray.entry(state::isBeyond, inner, 1e-3));
    }
    var check = new SecondOrderCheck(rest);
    if (check.isRippled()) {
      if (candidate.distance < findings.horizon()) {
        findings.add(new RadialSearch(state).from(rest.inside(1e-4), path));
      }
      return List.of();
    }
    Optional<double[]> downhill = check.downhill();
    if (downhill.isPresent()) {
      double step = 0.1 * candidate.distance;
      return List.of(
          plus(candidate.u, step, downhill.get()), plus(candidate.u, -step, downhill.get()));
    }
    Optional<double[]> nearer = nearerBeside(candidate, 0.02);
    if (nearer.isEmpty()) {
      findings.add(candidate);
    }
    return nearer.stream().toList();
  }

  private void giveUpNear(double[] u) {
    for (double stretch : new double[] {1, 1.02, 1.2, 1.6}) {
      double[] point = Vectors.times(stretch, u);
      if (norm(point) > 0 && norm(point) < 1.2 * findings.horizon() && state.isBeyond(point)) {
        unsettled.add(Ray.entry(state::isBeyond, point, 1e-3));
        return;
      }
    }
  }
}
