package org.betacalc.core.internal.limitstate;

import static org.betacalc.core.internal.algebra.Vectors.norm;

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
import org.betacalc.core.internal.algebra.Vectors;
import org.betacalc.core.internal.optimizer.SqpSolver;

/**
 * The local search on a margin with kinks and jumps. It finds the nearest point of one region, and
 * while that lies on a border, goes on in a neighbour that has a nearer one.
 */
public final class PieceWalk {

  /** A walk along a lookup table may cross a border for each row. */
  private static final int CROSSINGS = 300;

  /** As for a smooth margin, which a piece is. */
  private static final int ITERATIONS = 100;

  /** A step over a border: above the accuracy of the SQP solver, and too short to skip a piece. */
  private static final double ACROSS = 1e-5;

  private final LimitState state;

  /** The regions of the present walk. */
  private final Set<ByteBuffer> visited = new HashSet<>();

  /** Where earlier walks ended, by each point at which they rested on their way. */
  private final Map<LongBuffer, Optional<SqpSolver>> ends = new HashMap<>();

  public PieceWalk(LimitState state) {
    this.state = state;
  }

  /** The last SQP run, if it came to rest. The iterates are added to {@code path}. */
  public Optional<SqpSolver> from(double[] start, List<double[]> path) {
    visited.clear();
    List<LongBuffer> rests = new ArrayList<>();
    Optional<SqpSolver> end = walk(descendInNewRegion(start).orElseThrow(), path, rests);
    rests.forEach(rest -> ends.put(rest, end));
    return end;
  }

  private Optional<SqpSolver> walk(SqpSolver first, List<double[]> path, List<LongBuffer> rests) {
    SqpSolver best = first;
    for (int crossing = 0; crossing < CROSSINGS; crossing++) {
      path.addAll(best.path.subList(1, best.path.size()));
      if (best.end == SqpSolver.End.STATIONARY && best.touches(state::isBeyond)) {
        var rest =
            LongBuffer.wrap(Arrays.stream(best.point()).mapToLong(PieceWalk::onGrid).toArray());
        Optional<SqpSolver> known = ends.get(rest);
        if (known != null) {
          return known;
        }
        rests.add(rest);
      }
      Optional<SqpSolver> better = betterNeighbour(best);
      if (better.isEmpty()) {
        return Optional.of(best).filter(run -> run.end == SqpSolver.End.STATIONARY);
      }
      best = better.get();
    }
    return Optional.empty();
  }

  private static long onGrid(double coordinate) {
    return Math.round(coordinate / ACROSS);
  }

  private Optional<SqpSolver> betterNeighbour(SqpSolver current) {
    double toBeat =
        current.end == SqpSolver.End.STATIONARY
            ? norm(current.point()) - 1e-8
            : Double.POSITIVE_INFINITY;
    for (double[] across : acrossBorders(current)) {
      Optional<SqpSolver> next =
          descendInNewRegion(across)
              .filter(run -> run.end == SqpSolver.End.STATIONARY)
              .filter(run -> norm(run.point()) < toBeat)
              .filter(run -> run.touches(state::isBeyond));
      if (next.isPresent()) {
        return next;
      }
    }
    return Optional.empty();
  }

  private static List<double[]> acrossBorders(SqpSolver run) {
    List<double[]> points = new ArrayList<>();
    for (int j : run.last().touching()) {
      if (j > 0) {
        points.add(run.outside(j, ACROSS));
        // Switches that share a border can only be crossed together.
        points.add(Vectors.plus(run.point(), ACROSS, run.last().normals[j]));
      }
    }
    if (!points.isEmpty()) {
      points.add(0, Vectors.times(1 - ACROSS, run.point()));
    }
    return points;
  }

  private Optional<SqpSolver> descendInNewRegion(double[] start) {
    PieceRegion region = PieceRegion.containing(state, start);
    return visited.add(region.key())
        ? Optional.of(new SqpSolver(region, start, ITERATIONS))
        : Optional.empty();
  }
}
