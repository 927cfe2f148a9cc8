package org.betacalc.core.form;

import static org.betacalc.core.form.Vectors.norm;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.model.Piecewise;

/**
 * One search for design points, from the cheap means to the dear. Whatever else happens, it ends
 * with no evaluated point beyond the limit state that is nearer than its answer.
 */
final class GlobalSearch {
  private static final int RADIAL_SEARCHES = 6;
  private static final int RADIAL_EVALUATIONS = 60_000;
  private static final int CLOSER_LOOK = 600;
  private static final double NOISE_BAND = 0.1;
  private static final int RETRIES = 6;

  private final LimitState state;
  private final Findings findings = new Findings();
  private final LocalSearch local;
  private final List<String> warnings = new ArrayList<>();
  private long guideEvaluations;

  GlobalSearch(LimitState state) {
    this.state = state;
    local = new LocalSearch(state, findings);
  }

  /** Searches everywhere. The result has no design point if none was found. */
  FormResult everywhere() {
    search();
    if (!findings.isEmpty() && isInNoise(findings.nearest())) {
      throw unsettled();
    }
    return result();
  }

  /** Searches from one start. */
  FormResult from(double[] start) {
    Optional<LimitState> unrounded = state.unrounded();
    if (unrounded.isPresent()) {
      var guide = new GlobalSearch(unrounded.get());
      guide.local.from(start);
      follow(guide);
    } else {
      local.from(start);
    }
    if (findings.isEmpty()) {
      settleRadially();
    }
    return result();
  }

  private void search() {
    var spheres = new SphereSearch(state, findings, Directions.around(state.dimension));
    Optional<LimitState> unrounded = state.unrounded();
    if (unrounded.isPresent()) {
      var guide = new GlobalSearch(unrounded.get());
      guide.search();
      follow(guide);
    }
    boolean guided = !findings.isEmpty();
    if (guided) {
      spheres.probe(findings.horizon());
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
      if (findings.distance() > norm(entry) + RadialSearch.NEGLIGIBLE) {
        findings.add(new RadialSearch(state).from(entry, List.of()));
      }
    }
    if (nearerThanFound(spheres).isPresent()) {
      throw unsettled();
    }
  }

  private void follow(GlobalSearch guide) {
    for (Candidate smooth : guide.findings.withinHorizon()) {
      new RadialSearch(state).following(smooth, guide.state).ifPresent(findings::add);
    }
    guideEvaluations = guide.state.evaluations();
    warnings.addAll(guide.warnings);
    double shift = findings.distance() - guide.findings.distance();
    if (!findings.isEmpty() && Math.abs(shift) > 0.01) {
      warnings.add(
          format(
              "the margin rounds, which turns the limit state into steps; without the rounding"
                  + " beta is %.3f; round only the cells that show results",
              guide.state.sign * guide.findings.distance()));
    }
  }

  private void searchByGradients(SphereSearch spheres) {
    double[] origin = new double[state.dimension];
    local.from(origin);
    Optional<Piecewise> pieces = state.pieces();
    Optional<BranchSearch> branches = pieces.map(p -> new BranchSearch(state, p, findings, local));
    if (branches.isPresent() && !branches.get().from(origin)) {
      warnings.add(
          "the margin has more branches (IF, MIN, MAX, lookups) within reach than were searched"
              + " one by one, so a nearer design point may exist; check by simulation");
    }
    if (findings.isEmpty()) {
      spheres.startFrom(1, local);
    }
    if (findings.isEmpty()) {
      spheres.probeOutward();
      double[] beyond = state.nearestBeyond();
      spheres.startFrom(beyond == null ? 5 : norm(beyond), local);
    }
    // A much nearer design point makes the sphere too wide to have been a fair look.
    double radius = Double.POSITIVE_INFINITY;
    while (!findings.isEmpty() && findings.horizon() < radius - 1) {
      radius = findings.horizon();
      spheres.startFrom(radius, local);
    }
    // A margin that has shown kinks or several hollows may well have more, and earns a closer look.
    boolean kinked =
        branches.filter(BranchSearch::metAny).isPresent() || !local.unsettled.isEmpty();
    if (state.dimension > 1 && (kinked || findings.size() != 1)) {
      var dense =
          new SphereSearch(state, findings, Directions.oblique(state.dimension, CLOSER_LOOK));
      dense.startFrom(findings.isEmpty() ? 8 : findings.horizon(), local);
    }
    if (branches.isPresent()) {
      findings.withinHorizon().stream().limit(2).forEach(point -> branches.get().from(point.u));
    }
    settleRadially();
  }

  private void settleRadially() {
    local.unsettled.sort(Comparator.comparingDouble(Vectors::norm));
    int searches = 0;
    long before = state.evaluations();
    for (double[] point : local.unsettled) {
      boolean matters = norm(point) < findings.horizon();
      if (matters && !findings.hide(point) && !findings.cover(point)) {
        findings.add(new RadialSearch(state).from(point, List.of()));
        if (++searches == RADIAL_SEARCHES || state.evaluations() - before > RADIAL_EVALUATIONS) {
          return;
        }
      }
    }
  }

  /** Looks inside the sphere through the nearest design point for a point that disproves it. */
  private Optional<double[]> nearerThanFound(SphereSearch spheres) {
    if (findings.distance() > 0.01 && !findings.isEmpty()) {
      for (double share : new double[] {0.35, 0.7, 0.99}) {
        spheres.probe(share * findings.distance());
      }
      for (double width : new double[] {0.06, 0.2, 0.5}) {
        local.nearerBeside(findings.nearest(), width);
      }
    }
    double limit = Math.min(LimitState.REACH, findings.distance() - 2 * RadialSearch.NEGLIGIBLE);
    return Optional.ofNullable(state.nearestBeyond()).filter(point -> norm(point) < limit);
  }

  /**
   * Whether safe and failed points alternate over a wide band behind a design point. The nearest
   * failure is then a stroke of luck in the noise, which no search can be trusted to find.
   */
  private boolean isInNoise(Candidate point) {
    int changes = 0;
    boolean beyond = true;
    for (int k = 1; k <= 48; k++) {
      double depth = NOISE_BAND + 0.02 * k + 0.01 * Math.sin(k * k);
      if (state.isBeyond(Vectors.plus(point.u, depth, point.direction)) != beyond) {
        beyond = !beyond;
        changes++;
      }
    }
    return changes >= 6;
  }

  private FormResult result() {
    List<Candidate> found = findings.withinHorizon();
    if (!found.isEmpty() && found.get(0).surface == Candidate.Surface.UNSETTLED) {
      throw unsettled();
    }
    warnOfUndefinedRegion();
    List<DesignPoint> points = found.stream().map(point -> point.toDesignPoint(state)).toList();
    return new FormResult(points, warnings, state.evaluations() + guideEvaluations);
  }

  /** A region without values is neither safe nor failed, unless it lies where all is failed. */
  private void warnOfUndefinedRegion() {
    double distance =
        List.copyOf(state.undefined()).stream()
            .filter(point -> state.sign < 0 || norm(point) == 0 || !findings.hide(point))
            .sorted(Comparator.comparingDouble(Vectors::norm))
            .limit(12)
            .mapToDouble(point -> norm(Ray.entry(u -> Double.isNaN(state.margin(u)), point, 0.01)))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    double beta = state.sign < 0 ? 0 : Math.min(findings.distance(), 8);
    if (distance == 0) {
      warnings.add(
          "the margin gives an error at the medians of the variables, and the result ignores every"
              + " outcome at which it does; make the formula valid for all values");
    } else if (distance < Findings.distanceOfShare(beta, 0.01)) {
      warnings.add(
          format(
              "the margin gives an error for outcomes with a probability of roughly %.0e, which"
                  + " count neither as safe nor as failed; make the formula valid for all values,"
                  + " or use distributions that cannot reach them",
              StandardNormal.cdf(-distance)));
    }
  }

  static AnalysisException unsettled() {
    return new AnalysisException(
        AnalysisException.Reason.NO_CONVERGENCE,
        "the search for a design point did not converge, as the limit state is too irregular;"
            + " smooth the margin, or use simulation");
  }

  private static String format(String pattern, double number) {
    return String.format(Locale.ROOT, pattern, number);
  }
}
