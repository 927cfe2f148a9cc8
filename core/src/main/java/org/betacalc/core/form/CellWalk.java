package org.betacalc.core.form;

import static org.betacalc.core.form.Vectors.norm;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The local search on a margin with kinks and jumps. It finds the nearest point of one cell, and
 * while that lies on a border, goes on in a neighbour that has a nearer one.
 */
final class CellWalk {
  private static final int CROSSINGS = 300;
  private static final int ITERATIONS = 100;
  private static final double ACROSS = 1e-5;

  private final LimitState state;
  private final List<double[]> path;
  private final Set<ByteBuffer> visited = new HashSet<>();

  private CellWalk(LimitState state, List<double[]> path) {
    this.state = state;
    this.path = path;
  }

  /**
   * The last descent, if it came to rest. The iterates are added to {@code path}.
   *
   * @param known where there is no need to look at the neighbours again
   */
  static Optional<Descent> from(
      LimitState state, double[] start, List<double[]> path, Predicate<double[]> known) {
    return new CellWalk(state, path).walk(start, known);
  }

  private Optional<Descent> walk(double[] start, Predicate<double[]> known) {
    Descent best = descendInNewCell(start).orElseThrow();
    for (int crossing = 0; crossing < CROSSINGS; crossing++) {
      path.addAll(best.path.subList(1, best.path.size()));
      Optional<Descent> better =
          known.test(best.point()) ? Optional.empty() : betterNeighbour(best);
      if (better.isEmpty()) {
        return Optional.of(best).filter(descent -> descent.end == Descent.End.STATIONARY);
      }
      best = better.get();
    }
    return Optional.empty();
  }

  private Optional<Descent> betterNeighbour(Descent current) {
    double toBeat =
        current.end == Descent.End.STATIONARY
            ? norm(current.point()) - 1e-8
            : Double.POSITIVE_INFINITY;
    for (double[] across : acrossBorders(current)) {
      Optional<Descent> next =
          descendInNewCell(across)
              .filter(descent -> descent.end == Descent.End.STATIONARY)
              .filter(descent -> norm(descent.point()) < toBeat)
              .filter(descent -> descent.touches(state::isBeyond));
      if (next.isPresent()) {
        return next;
      }
    }
    return Optional.empty();
  }

  private static List<double[]> acrossBorders(Descent descent) {
    List<double[]> points = new ArrayList<>();
    for (int j : descent.last().touching()) {
      if (j > 0) {
        points.add(descent.outside(j, ACROSS));
        // Switches that share a border can only be crossed together.
        points.add(Vectors.plus(descent.point(), ACROSS, descent.last().normals[j]));
      }
    }
    if (!points.isEmpty()) {
      points.add(0, Vectors.times(1 - ACROSS, descent.point()));
    }
    return points;
  }

  private Optional<Descent> descendInNewCell(double[] start) {
    Cell cell = Cell.containing(state, start);
    return visited.add(cell.key())
        ? Optional.of(new Descent(cell, start, ITERATIONS))
        : Optional.empty();
  }
}
