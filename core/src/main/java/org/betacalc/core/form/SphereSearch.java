package org.betacalc.core.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Looks for further design points on spheres around the origin, knowing nothing of the margin. */
final class SphereSearch {
  private static final int STARTS = 20;
  private static final int MOST_STARTS = 250;

  /** The cosine above which two starts are too alike. */
  private static final double ALIKE = 0.9;

  private static final double[] RADII = {0.5, 1, 2, 3, 4, 5, 6, 7, 8, 10, 13, 17, 22, 29, 37};

  private final LimitState state;
  private final Findings findings;
  private final List<double[]> directions;

  SphereSearch(LimitState state, Findings findings, List<double[]> directions) {
    this.state = state;
    this.findings = findings;
    // Off round numbers, at which a margin may touch 0 without ever crossing it.
    this.directions = directions.stream().map(d -> Vectors.times(1 + Math.PI * 1e-6, d)).toList();
  }

  /** Evaluates the margin on a sphere; the limit state remembers what that meets. */
  double[] probe(double radius) {
    return directions.stream().mapToDouble(d -> state.value(Vectors.times(radius, d))).toArray();
  }

  /** Probes ever larger spheres until some point is known to lie beyond the limit state. */
  void probeOutward() {
    for (double radius : RADII) {
      double[] beyond = state.nearestBeyond();
      if (beyond != null && Vectors.norm(beyond) < radius) {
        return;
      }
      probe(radius);
    }
  }

  /**
   * Starts local searches from a sphere, first where the margin is lowest compared with what the
   * known design points let one expect. Each new design point earns more starts.
   */
  void startFrom(double radius, LocalSearch local) {
    double[] values = probe(radius);
    double[] surprise = new double[values.length];
    for (int k = 0; k < values.length; k++) {
      double progress = findings.progress(Vectors.times(radius, directions.get(k)));
      surprise[k] = values[k] - state.atOrigin * (1 - Math.min(progress, 1));
    }
    List<Integer> order =
        IntStream.range(0, values.length)
            .filter(k -> !Double.isNaN(values[k]))
            .boxed()
            .sorted(Comparator.comparingDouble(k -> surprise[k]))
            .toList();
    List<double[]> used = new ArrayList<>();
    for (int k : order) {
      double[] direction = directions.get(k);
      double[] point = Vectors.times(radius, direction);
      boolean unexplained = values[k] <= 0 && !findings.hide(point);
      boolean fresh =
          used.size() < STARTS + 2 * findings.size()
              && used.stream().allMatch(other -> Vectors.dot(other, direction) < ALIKE);
      if ((unexplained || fresh) && used.size() < MOST_STARTS) {
        used.add(direction);
        local.from(values[k] <= 0 ? Ray.entry(state::isBeyond, point, 0.1) : point);
      }
    }
  }
}
