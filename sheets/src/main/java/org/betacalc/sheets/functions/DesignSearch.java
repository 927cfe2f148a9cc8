package org.betacalc.sheets.functions;

import java.util.List;
import java.util.Locale;
import org.betacalc.core.form.DesignPoint;
import org.betacalc.core.form.Form;
import org.betacalc.core.form.FormResult;
import org.betacalc.core.model.Response;
import org.betacalc.sheets.call.Argument;
import org.betacalc.sheets.call.Call;
import org.betacalc.sheets.model.SheetModel;

/** The design points of a margin, found once for all the cells that ask about it. */
record DesignSearch(Call call, SheetModel model, FormResult result) {
  /** Other design points matter when they add this share to the probability of the nearest. */
  private static final double NOTABLE_SHARE = 0.05;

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
    return model
        .dependence()
        .partial()
        .map(partial -> form.solve(partial, margin))
        .orElseGet(() -> form.solve(model.joint(), margin));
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
      new CrossCheck(call, model).margin("FORM", result.nearest().beta());
    }
    return this;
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
