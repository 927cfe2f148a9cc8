package org.betacalc.core.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.Deadline;
import org.betacalc.core.dependence.EquivalentNormal;
import org.betacalc.core.dependence.PartialJoint;
import org.betacalc.core.internal.algebra.Vectors;
import org.betacalc.core.internal.limitstate.AffineJoint;
import org.betacalc.core.internal.search.Candidates;
import org.betacalc.core.internal.search.GlobalSearch;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;

/**
 * The design points under a partial joint distribution. Its correlations R₀′ change from point to
 * point; frozen at one point they give a true joint distribution, and a fixed point is a design
 * point of the distribution frozen at itself. So the global search supplies the starts, the direct
 * form iterates, and freezing anew confirms the result, or finds it on a kink.
 */
final class PartialSearch {
  private static final int FREEZINGS = 100;

  private final PartialJoint partial;
  private final Response margin;
  private final Deadline deadline;
  private final List<DesignPoint> found = new ArrayList<>();
  private long evaluations;

  PartialSearch(PartialJoint partial, Response margin, Deadline deadline) {
    this.partial = partial;
    this.margin = margin;
    this.deadline = deadline;
  }

  FormResult solve() {
    FormResult first = startFromAll(partial.startAt(new double[partial.dimension()]));
    if (first.designPoints().isEmpty()) {
      return first;
    }
    startFromAll(found.get(0).x());
    double horizon = Candidates.horizonOf(found.get(0).beta());
    found.removeIf(point -> Math.abs(point.beta()) > horizon);
    return new FormResult(found, first.warnings(), evaluations);
  }

  private FormResult startFromAll(double[] frozenAt) {
    FormResult starts = Form.withDefaults().withDeadline(deadline).solve(frozen(frozenAt), margin);
    evaluations += starts.evaluations();
    for (DesignPoint start : starts.designPoints()) {
      DesignPoint point = settle(start);
      if (found.stream().noneMatch(known -> Vectors.distance(known.u(), point.u()) < 0.02)) {
        found.add(point);
      }
    }
    found.sort(Comparator.comparingDouble(point -> Math.abs(point.beta())));
    return starts;
  }

  private DesignPoint settle(DesignPoint start) {
    Optional<DesignPoint> direct =
        start.isSmooth() && margin.unrounded().isEmpty()
            ? DirectForm.withDefaults().withDeadline(deadline).attempt(partial, margin, start.x())
            : Optional.empty();
    List<SearchStep> steps = new ArrayList<>(direct.map(DesignPoint::steps).orElse(List.of()));
    evaluations += steps.size();
    DesignPoint point = direct.orElse(start);
    for (int k = 0; k < FREEZINGS; k++) {
      JointDistribution joint = frozen(point.x());
      double[] y = joint.toStandard(point.x());
      FormResult local = Form.withDefaults().withDeadline(deadline).solveLocally(joint, margin, y);
      evaluations += local.evaluations();
      DesignPoint next = local.nearest();
      steps.add(next.steps().get(next.steps().size() - 1));
      // A point on a rough surface wanders, while its distance stays.
      if (Vectors.distance(next.u(), y) < 1e-6
          || (k > FREEZINGS / 4 && Math.abs(next.beta() - point.beta()) < 1e-4)) {
        return new DesignPoint(
            next.beta(), next.x(), next.alpha(), next.importance(), next.isSmooth(), steps);
      }
      point = next;
    }
    throw GlobalSearch.unsettled();
  }

  /** The blocks' own coordinates are v = B⁻¹D′L′y, with the matrices taken at {@code x}. */
  private JointDistribution frozen(double[] x) {
    EquivalentNormal normal = partial.linearise(x).orElseThrow(PartialSearch::notDefinite);
    JointDistribution blocks = partial.blocks();
    JointDistribution.Tangent tangent = blocks.tangentAt(blocks.toStandard(x));
    double[][] rows = new double[x.length][];
    for (int i = 0; i < x.length; i++) {
      double[] jacobian = tangent.pullBack(Vectors.axis(x.length, i));
      double[] row = normal.pullBack(Vectors.axis(x.length, i));
      for (int j = 0; j < i; j++) {
        Vectors.add(row, -jacobian[j], rows[j]);
      }
      rows[i] = Vectors.times(1 / jacobian[i], row);
    }
    return AffineJoint.mixing(blocks, rows);
  }

  private static AnalysisException notDefinite() {
    return new AnalysisException(
        AnalysisException.Reason.NOT_APPLICABLE,
        "near a design point the correlation matrix R0 in normal space is not positive definite;"
            + " weaken the correlations between the conditional group and the other variables");
  }
}
