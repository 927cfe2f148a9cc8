package org.betacalc.core.form;

import static org.betacalc.core.form.Vectors.norm;

import java.nio.ByteBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The local search on a margin with kinks and jumps. It finds the nearest point of one cell, and
 * while that lies on a border, goes on in a neighbour that has a nearer one.
 */
final class CellWalk {
  private static final int CROSSINGS = 300;
  private static final int ITERATIONS = 100;
  private static final double ACROSS = 1e-5;

  private final LimitState state;

  /** The cells of the present walk. */
  private final Set<ByteBuffer> visited = new HashSet<>();

  /** Where earlier walks ended, by each point at which they rested on their way. */
  private final Map<LongBuffer, Optional<Descent>> ends = new HashMap<>();

  CellWalk(LimitState state) {
    this.state = state;
  }

  /** The last descent, if it came to rest. The iterates are added to {@code path}. */
  Optional<Descent> from(double[] start, List<double[]> path) {
    visited.clear();
    List<LongBuffer> rests = new ArrayList<>();
    Optional<Descent> end = walk(descendInNewCell(start).orElseThrow(), path, rests);
    rests.forEach(rest -> ends.put(rest, end));
    return end;
  }

  private Optional<Descent> walk(Descent first, List<double[]> path, List<LongBuffer> rests) {
    Descent best = first;
    for (int crossing = 0; crossing < CROSSINGS; crossing++) {
      path.addAll(best.path.subList(1, best.path.size()));
      if (best.end == Descent.End.STATIONARY && best.touches(state::isBeyond)) {
        var rest =
            LongBuffer.wrap(Arrays.stream(best.point()).mapToLong(CellWalk::onGrid).toArray());
        Optional<Descent> known = ends.get(rest);
        if (known != null) {
          return known;
        }
        rests.add(rest);
      }
      Optional<Descent> better = betterNeighbour(best);
      if (better.isEmpty()) {
        return Optional.of(best).filter(descent -> descent.end == Descent.End.STATIONARY);
      }
      best = better.get();
    }
    return Optional.empty();
  }

  private static long onGrid(double coordinate) {
    return Math.round(coordinate / ACROSS);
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
