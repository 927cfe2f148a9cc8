package org.betacalc.core.form;

import java.util.List;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.Deadline;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;

/** The first order reliability method: a deterministic search for the design points of a margin. */
public final class Form {
  private final Deadline deadline;

  private Form(Deadline deadline) {
    this.deadline = deadline;
  }

  public static Form withDefaults() {
    return new Form(Deadline.none());
  }

  /** When the deadline passes, a search throws {@link AnalysisException}. */
  public Form withDeadline(Deadline deadline) {
    return new Form(deadline);
  }

  /**
   * Searches for the design points.
   *
   * @throws AnalysisException if no failure is found, or the search does not settle
   */
  public FormResult solve(JointDistribution joint, Response margin) {
    return solveLocally(joint, margin, new double[joint.dimension()]);
  }

  /**
   * Searches for the one design point to which {@code start} leads. Others may be nearer.
   *
   * @param start a point of standard normal space
   * @throws AnalysisException if the search does not settle
   */
  public FormResult solveLocally(JointDistribution joint, Response margin, double[] start) {
    int sign = margin.value(joint.toPhysical(new double[joint.dimension()])) <= 0 ? -1 : 1;
    var state = new LimitState(joint, margin, sign, deadline);
    var descent = new Descent(state, start.clone(), 100);
    if (descent.end != Descent.End.STATIONARY) {
      throw new AnalysisException(
          AnalysisException.Reason.NO_CONVERGENCE, "the search for a design point did not settle");
    }
    DesignPoint point = Candidate.at(descent, descent.path).toDesignPoint(state);
    return new FormResult(List.of(point), List.of(), state.evaluations());
  }
}
