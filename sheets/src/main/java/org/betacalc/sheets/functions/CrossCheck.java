package org.betacalc.sheets.functions;

import java.util.List;
import java.util.Locale;
import java.util.function.DoubleBinaryOperator;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.model.Response;
import org.betacalc.core.simulation.FailureEstimate;
import org.betacalc.core.simulation.Simulation;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.model.SheetModel;

/** Holds an index against a quick simulation, but only when someone will read the warnings. */
record CrossCheck(Call call, SheetModel model) {
  /** Two indices disagree when they differ by more than this. */
  private static final double NOTABLE_GAP = 0.1;

  private static final double QUICK_COV = 0.04;
  private static final long QUICK_BUDGET = 1_000_000;

  /** Checks what {@code method} gives for the model's one margin. */
  void margin(String method, double beta) {
    compare(model.response(), "", method, beta);
  }

  /** Checks the index of a system of all the model's margins. */
  void system(boolean series, double beta) {
    List<Response> margins = model.responses();
    DoubleBinaryOperator governing = series ? Math::min : Math::max;
    Response system =
        new Response() {
          @Override
          public double value(double[] x) {
            return margins.stream().mapToDouble(g -> g.value(x)).reduce(governing).orElseThrow();
          }

          @Override
          public boolean isThreadSafe() {
            return margins.stream().allMatch(Response::isThreadSafe);
          }
        };
    compare(system, " on the " + (series ? "MIN" : "MAX") + " of the margins", "FORM", beta);
  }

  private void compare(Response margin, String subject, String method, double beta) {
    if (!call.isExplaining() || model.dependence().partial().isPresent()) {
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
              List.of(model.fingerprint(), "quick", subject),
              () -> quick.estimate(model.joint(), margin));
      double noise = 2 * simulated.cov() / Math.max(1, Math.abs(simulated.beta()));
      if (Math.abs(simulated.beta() - beta) > NOTABLE_GAP + noise) {
        call.warn(
            String.format(
                Locale.ROOT,
                "a quick simulation gives beta = %.2f where %s gives %.2f, so the limit state does not have the shape that %s assumes; use SIM_BETA or SIM_PF%s",
                simulated.beta(),
                method,
                beta,
                method,
                subject));
      }
    } catch (AnalysisException failure) {
      call.warn("a quick simulation could not confirm " + method + ": " + failure.getMessage());
    }
  }
}
