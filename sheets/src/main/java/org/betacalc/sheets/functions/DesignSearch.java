package org.betacalc.sheets.functions;

import java.util.List;
import java.util.Locale;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.form.DesignPoint;
import org.betacalc.core.form.Form;
import org.betacalc.core.form.FormResult;
import org.betacalc.core.model.Response;
import org.betacalc.core.simulation.FailureEstimate;
import org.betacalc.core.simulation.Simulation;
import org.betacalc.sheets.call.Argument;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.model.SheetModel;

/** The design points of a margin, found once for all the cells that ask about it. */
record DesignSearch(Call call, SheetModel model, FormResult result) {
  /** Other design points matter when they add this share to the probability of the nearest. */
  private static final double NOTABLE_SHARE = 0.05;

  /** FORM and simulation disagree when their indices differ by more than this. */
  private static final double NOTABLE_GAP = 0.1;

  private static final double QUICK_COV = 0.04;
  private static final long QUICK_BUDGET = 1_000_000;

  static DesignSearch of(Call call, SheetModel model) {
    FormResult result =
        call.remember(
            FormResult.class,
            List.of(model.fingerprint(), "FORM"),
            () -> solve(call, model, model.response()));
    call.warn(result.warnings());
    return new DesignSearch(call, model, result);
  }

  /** Searches without the cache, which trial models would only flood. */
  static FormResult solve(Call call, SheetModel model, Response margin) {
    Form form = Form.withDefaults().withDeadline(call.deadline());
    return form.solve(model.joint(), margin);
  }

  /** The design point that an optional argument numbers, from 1. */
  DesignPoint point(Argument number) {
    DesignPoint nearest = result.nearest();
    int index = (int) number.wholeOr(1, 1, Integer.MAX_VALUE) - 1;
    int count = result.designPoints().size();
    if (index >= count) {
      throw number.refusal(
          count == 1
              ? "the margin has only one design point that matters; leave the argument out"
              : "the margin has only " + count + " design points that matter; ask for one of them");
    }
    return index == 0 ? nearest : result.designPoints().get(index);
  }

  /** Adds the warnings for a result that rests on the nearest design point alone. */
  DesignSearch checked() {
    if (call.isExplaining() && !result.designPoints().isEmpty()) {
      warnOfOtherPoints();
      compareWithSimulation();
    }
    return this;
  }

  private void compareWithSimulation() {
    if (model.dependence().partial().isPresent()) {
      return;
    }
    Simulation quick =
        Simulation.withDefaults()
            .withCov(QUICK_COV)
            .withBudget(QUICK_BUDGET)
            .withDeadline(call.deadline());
    try {
      FailureEstimate simulated =
          call.remember(
              FailureEstimate.class,
              List.of(model.fingerprint(), "quick"),
              () -> quick.estimate(model.joint(), model.response()));
      double beta = result.nearest().beta();
      double noise = 2 * simulated.cov() / Math.max(1, Math.abs(simulated.beta()));
      if (Math.abs(simulated.beta() - beta) > NOTABLE_GAP + noise) {
        call.warn(
            String.format(
                Locale.ROOT,
                "a quick simulation gives beta = %.2f where FORM gives %.2f, so the limit state is not nearly flat; use SIM_BETA or SIM_PF",
                simulated.beta(),
                beta));
      }
    } catch (AnalysisException failure) {
      call.warn("a quick simulation could not confirm FORM: " + failure.getMessage());
    }
  }

  private void warnOfOtherPoints() {
    double beta = result.nearest().beta();
    double overAll = result.generalized().beta();
    double ratio = result.generalized().failureProbability() / result.failureProbability();
    if (Math.abs(ratio - 1) > NOTABLE_SHARE) {
      call.warn(
          String.format(
              Locale.ROOT,
              "the margin has %d design points that matter, the next at beta = %.3f, and FORM uses"
                  + " only one; over all of them beta is %.3f, not %.3f; use FORM_BETA_GEN",
              result.designPoints().size(),
              result.designPoints().get(1).beta(),
              overAll,
              beta));
    }
  }
}
