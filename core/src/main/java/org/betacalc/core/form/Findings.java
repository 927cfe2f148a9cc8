package org.betacalc.core.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The design points found so far, nearest first and each once. */
final class Findings {
  /** A design point matters if it has this share of the nearest one's probability. */
  private static final double SHARE = 1e-3;

  /** The cosine of the angle between the directions of two neighbouring corners. */
  private static final double NEIGHBOURING = 0.98;

  private final List<Candidate> candidates = new ArrayList<>();

  /** The distance at which Φ(−d) is about {@code share} of Φ(−β), and not more. */
  static double distanceOfShare(double beta, double share) {
    return Math.sqrt(beta * beta - 2 * Math.log(share));
  }

  static double horizonOf(double beta) {
    return distanceOfShare(beta, SHARE);
  }

  void add(Candidate found) {
    for (Candidate known : candidates) {
      if (same(known, found) && known.distance <= found.distance + 1e-7) {
        return;
      }
    }
    candidates.removeIf(known -> same(known, found));
    // Of points that are equally near, the first found stays first.
    int place = (int) candidates.stream().filter(c -> c.distance <= found.distance + 1e-7).count();
    candidates.add(place, found);
  }

  boolean isEmpty() {
    return candidates.isEmpty();
  }

  int size() {
    return candidates.size();
  }

  Candidate nearest() {
    return candidates.get(0);
  }

  /** The distance of the nearest; infinite while there is none. */
  double distance() {
    return isEmpty() ? Double.POSITIVE_INFINITY : nearest().distance;
  }

  /** The distance beyond which nothing matters. */
  double horizon() {
    return Math.min(LimitState.REACH, horizonOf(distance()));
  }

  /** Those that matter. Neighbouring corners of a table's steps count as one. */
  List<Candidate> withinHorizon() {
    List<Candidate> kept = new ArrayList<>();
    for (Candidate found : candidates) {
      boolean besideAnother =
          found.surface != Candidate.Surface.SMOOTH
              && kept.stream()
                  .anyMatch(k -> Vectors.dot(k.direction, found.direction) > NEIGHBOURING);
      if (kept.isEmpty() || (found.distance <= horizon() && !besideAnother)) {
        kept.add(found);
      }
    }
    return kept;
  }

  /** Whether a search that has come to this point can only find a known one again. */
  boolean cover(double[] u) {
    for (Candidate known : candidates) {
      if (known.covers(u)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a point lies beyond one of the tangent planes. */
  boolean hide(double[] u) {
    for (Candidate known : candidates) {
      if (known.hides(u)) {
        return true;
      }
    }
    return false;
  }

  /** How far a point is towards the nearest tangent plane: 0 at the origin, 1 on it. */
  double progress(double[] u) {
    return candidates.stream()
        .map(known -> Vectors.dot(known.direction, u) / Math.max(known.distance, 1e-3))
        .max(Comparator.naturalOrder())
        .orElse(0.0);
  }

  private static boolean same(Candidate a, Candidate b) {
    return a.covers(b.u) || b.covers(a.u);
  }
}
