package org.betacalc.core.internal.search;

import static org.betacalc.core.internal.algebra.Vectors.norm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.internal.Phrase;
import org.betacalc.core.internal.algebra.ProbeDirections;
import org.betacalc.core.internal.algebra.Vectors;
import org.betacalc.core.internal.limitstate.LimitState;
import org.betacalc.core.model.Piecewise;

/**
 * One search for design points: local searches along gradients, then the branches of the margin,
 * then starts on spheres, and last a search without derivatives. It ends with no evaluated point
 * beyond the limit state that is nearer than its answer, or it throws.
 */
public final class GlobalSearch {

  /**
   * A search without derivatives costs thousands of evaluations, so only the nearest few are made.
   */
  private static final int RADIAL_SEARCHES = 6;

  /** No further one begins after so many evaluations, as in many dimensions one takes them all. */
  private static final int RADIAL_EVALUATIONS = 60_000;

  /** The directions of the dense sphere: over ten times those of the first, for narrow regions. */
  private static final int CLOSER_LOOK = 600;

  /**
   * Noise is looked for from this depth behind a design point on; shallower ripples change β
   * little.
   */
  private static final double NOISE_BAND = 0.1;

  /**
   * Each retry finds a nearer point. A margin that yields yet another is too irregular to trust.
   */
  private static final int RETRIES = 6;

  /** Rounding that moves β by more than this shows in the two decimals that engineers quote. */
  private static final double NOTABLE_SHIFT = 0.01;

  /** With no failure in sight, starts lie at the upper end of usual design targets. */
  private static final double BLIND_RADIUS = 5;

  /** The shares of β at which the final check probes: deep inside, midway, and just short of it. */
  private static final double[] INNER_SPHERES = {0.35, 0.7, 0.99};

  /** The angles beside the design point that it probes, too small for the spheres' directions. */
  private static final double[] SIDE_ANGLES = {0.06, 0.2, 0.5};

  /** At about 0.02 apart they cover one sd behind the design point. */
  private static final int NOISE_PROBES = 48;

  /** One or two bands of failure behind each other are a shape; three are noise. */
  private static final int NOISE_CHANGES = 6;

  /** The nearest points without a value that are traced back to the edge of their region. */
  private static final int UNDEFINED_TRACED = 12;

  /** Outcomes without a value are warned of once they could change Pf by this share. */
  private static final double UNDEFINED_SHARE = 0.01;

  private final LimitState state;
  private final Candidates candidates = new Candidates();
  private final LocalSearch local;
  private final List<String> warnings = new ArrayList<>();
  private long guideEvaluations;

  public GlobalSearch(LimitState state) {
    this.state = state;
    local = new LocalSearch(state, candidates);
  }

  /** Searches everywhere. The result has no design point if none was found. */
  public SearchResult everywhere() {
    search();
    if (!candidates.isEmpty() && isInNoise(candidates.nearest())) {
      throw unsettled();
    }
    return result();
  }

  /** Searches from one start. */
  public SearchResult from(double[] start) {
    Optional<LimitState> unrounded = state.unrounded();
    if (unrounded.isPresent()) {
      var guide = new GlobalSearch(unrounded.get());
      guide.local.from(start);
      follow(guide);
    } else {
      local.from(start);
    }
    if (candidates.isEmpty()) {
      settleRadially();
    }
    return result();
  }

  private void search() {
    var spheres = new SphereSearch(state, candidates, ProbeDirections.around(state.dimension));
    Optional<LimitState> unrounded = state.unrounded();
    if (unrounded.isPresent()) {
      var guide = new GlobalSearch(unrounded.get());
      guide.search();
      follow(guide);
    }
    boolean guided = !candidates.isEmpty();
    if (guided) {
      spheres.probe(candidates.horizon());
    } else {
      searchByGradients(spheres);
    }
    for (int retry = 0; retry < RETRIES; retry++) {
      Optional<double[]> nearer = nearerThanFound(spheres);
      if (nearer.isEmpty()) {
        return;
      }
      double[] entry = Ray.entry(state::isBeyond, nearer.get(), 1e-6);
      if (!guided) {
        local.from(entry);
      }
      if (candidates.distance() > norm(entry) + RadialSearch.NEGLIGIBLE) {
        candidates.add(new RadialSearch(state).from(entry, List.of()));
      }
    }
    if (nearerThanFound(spheres).isPresent()) {
      throw unsettled();
    }
  }

  private void follow(GlobalSearch guide) {
    for (Candidate smooth : guide.candidates.withinHorizon()) {
      new RadialSearch(state).following(smooth, guide.state).ifPresent(candidates::add);
    }
    guideEvaluations = guide.state.evaluations();
    warnings.addAll(guide.warnings);
    double shift = candidates.distance() - guide.candidates.distance();
    if (!candidates.isEmpty() && Math.abs(shift) > NOTABLE_SHIFT) {
      warnings.add(
          format(
              "the margin rounds, which turns the limit state into steps; without the rounding"
                  + " beta is %.3f; "
                  + Phrase.ROUND_LAST,
              guide.state.sign * guide.candidates.distance()));
    }
  }

  private void searchByGradients(SphereSearch spheres) {
    double[] origin = new double[state.dimension];
    local.from(origin);
    Optional<Piecewise> pieces = state.pieces();
    Optional<BranchSearch> branches =
        pieces.map(p -> new BranchSearch(state, p, candidates, local));
    if (branches.isPresent() && !branches.get().from(origin)) {
      warnings.add(
          "the margin has "
              + Phrase.MORE_BRANCHES
              + " than were searched"
              + " one by one, so a nearer design point may exist; check by simulation");
    }
    if (candidates.isEmpty()) {
      spheres.startFrom(1, local);
    }
    if (candidates.isEmpty()) {
      spheres.probeOutward();
      double[] beyond = state.nearestBeyond();
      spheres.startFrom(beyond == null ? BLIND_RADIUS : norm(beyond), local);
    }
    // Once a much nearer design point is found, the starts must be made again on its own sphere.
    double radius = Double.POSITIVE_INFINITY;
    while (!candidates.isEmpty() && candidates.horizon() < radius - 1) {
      radius = candidates.horizon();
      spheres.startFrom(radius, local);
    }
    // A margin with kinks or several design points may well have more, so it gets a denser sphere.
    boolean kinked =
        branches.filter(BranchSearch::metAny).isPresent() || !local.unsettled.isEmpty();
    if (state.dimension > 1 && (kinked || candidates.size() != 1)) {
      var dense =
          new SphereSearch(
              state, candidates, ProbeDirections.oblique(state.dimension, CLOSER_LOOK));
      dense.startFrom(
          candidates.isEmpty() ? Candidates.PRACTICAL_REACH : candidates.horizon(), local);
    }
    if (branches.isPresent()) {
      candidates.withinHorizon().stream().limit(2).forEach(point -> branches.get().from(point.u));
    }
    settleRadially();
  }

  private void settleRadially() {
    local.unsettled.sort(Comparator.comparingDouble(Vectors::norm));
    int searches = 0;
    long before = state.evaluations();
    for (double[] point : local.unsettled) {
      boolean matters = norm(point) < candidates.horizon();
      if (matters && !candidates.hide(point) && !candidates.cover(point)) {
        candidates.add(new RadialSearch(state).from(point, List.of()));
        if (++searches == RADIAL_SEARCHES || state.evaluations() - before > RADIAL_EVALUATIONS) {
          return;
        }
      }
    }
  }

  /** Looks inside the sphere through the nearest design point for a point that disproves it. */
  private Optional<double[]> nearerThanFound(SphereSearch spheres) {
    if (candidates.distance() > 0.01 && !candidates.isEmpty()) {
      for (double share : INNER_SPHERES) {
        spheres.probe(share * candidates.distance());
      }
      for (double width : SIDE_ANGLES) {
        local.nearerBeside(candidates.nearest(), width);
      }
    }
    double limit = Math.min(LimitState.REACH, candidates.distance() - 2 * RadialSearch.NEGLIGIBLE);
    return Optional.ofNullable(state.nearestBeyond()).filter(point -> norm(point) < limit);
  }

  /**
   * Whether safe and failed points alternate over a wide band behind a design point. The nearest
   * failure is then a stroke of luck in the noise, which no search can be trusted to find.
   */
  private boolean isInNoise(Candidate point) {
    int changes = 0;
    boolean beyond = true;
    for (int k = 1; k <= NOISE_PROBES; k++) {
      // The sine keeps the probes from falling into step with a regular ripple.
      double depth = NOISE_BAND + 0.02 * k + 0.01 * Math.sin(k * k);
      if (state.isBeyond(Vectors.plus(point.u, depth, point.direction)) != beyond) {
        beyond = !beyond;
        changes++;
      }
    }
    return changes >= NOISE_CHANGES;
  }

  private SearchResult result() {
    List<Candidate> found = candidates.withinHorizon();
    if (!found.isEmpty() && found.get(0).surface == Candidate.Surface.UNSETTLED) {
      throw unsettled();
    }
    warnOfUndefinedRegion();
    return new SearchResult(state, found, warnings, guideEvaluations);
  }

  /** A region without values is neither safe nor failed, unless it lies where all is failed. */
  private void warnOfUndefinedRegion() {
    double distance =
        List.copyOf(state.undefined()).stream()
            .filter(point -> state.sign < 0 || norm(point) == 0 || !candidates.hide(point))
            .sorted(Comparator.comparingDouble(Vectors::norm))
            .limit(UNDEFINED_TRACED)
            .mapToDouble(point -> norm(Ray.entry(u -> Double.isNaN(state.margin(u)), point, 0.01)))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double beta = state.sign < 0 ? 0 : Math.min(candidates.distance(), Candidates.PRACTICAL_REACH);
    if (distance == 0) {
      warnings.add(
          "the margin gives an error at the medians of the variables, and the result ignores every"
              + " outcome at which it does; make the formula valid for all values");
    } else if (distance < Candidates.distanceOfShare(beta, UNDEFINED_SHARE)) {
      warnings.add(
          format(
              "the margin gives an error for outcomes with a probability of roughly %.0e, which"
                  + " count neither as safe nor as failed; make the formula valid for all values,"
                  + " or use distributions that cannot reach them",
              StandardNormal.cdf(-distance)));
    }
  }

  public static AnalysisException unsettled() {
    return new AnalysisException(
        AnalysisException.Reason.NO_CONVERGENCE,
        "the search for a design point did not converge, as the limit state is too irregular;"
            + " smooth the margin, or use simulation");
  }

  private static String format(String pattern, double number) {
    return String.format(Locale.ROOT, pattern, number);
  }
}
