package org.betacalc.sheets.functions;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.betacalc.core.form.DesignPoint;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.sheets.model.NamedVariable;
import org.betacalc.sheets.model.SheetModel;

/**
 * One variable at a design point.
 *
 * @param alpha with the sign of EN 1990: positive for a resistance, negative for a load
 */
record DesignValue(double shown, double design, double alpha) {
  /** Below this, α is rounding noise and the variable is neither load nor resistance. */
  private static final double IDLE = 1e-9;

  /** Those of all variables of a model, in its order. */
  static List<DesignValue> at(DesignPoint point, SheetModel model) {
    double[] shown = model.shownPoint();
    double[] design = point.x();
    double[] importance = importance(point, model);
    List<DesignValue> values = new ArrayList<>();
    for (int i = 0; i < shown.length; i++) {
      double alpha = Math.abs(importance[i]) < IDLE ? 0 : -importance[i];
      values.add(new DesignValue(shown[i], design[i], alpha));
    }
    return values;
  }

  /**
   * Design over shown value for a load, the inverse for a resistance. A load is a variable whose
   * growth in size does harm, so that one written with a minus sign gets the same factor. There is
   * none if the two values differ in sign, or one is 0.
   */
  OptionalDouble partialFactor() {
    if (alpha == 0) {
      return OptionalDouble.of(1);
    } else if (Math.signum(shown) * Math.signum(design) <= 0) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(alpha * shown < 0 ? design / shown : shown / design);
  }

  /**
   * γ undoes correlations. It would also undo conditioning, and so give 0 to a variable that acts
   * only through another's parameters; a conditional variable therefore keeps its own α.
   */
  private static double[] importance(DesignPoint point, SheetModel model) {
    List<NamedVariable> variables = model.variables();
    if (variables.stream().noneMatch(named -> named.variable().isConditional())
        || model.dependence().partial().isPresent()) {
      return point.importance();
    }
    JointDistribution.Tangent tangent = model.joint().tangentAt(point.u());
    double[] sds = tangent.equivalentSds();
    double[] gamma = point.alpha();
    double length = 0;
    for (int i = gamma.length - 1; i >= 0; i--) {
      if (!variables.get(i).variable().isConditional() && gamma[i] != 0) {
        double[] unit = new double[gamma.length];
        unit[i] = 1 / sds[i];
        double[] rowOfL0 = tangent.pullBack(unit);
        gamma[i] /= rowOfL0[i];
        for (int j = 0; j < i; j++) {
          gamma[j] -= gamma[i] * rowOfL0[j];
        }
      }
      length = Math.hypot(length, gamma[i]);
    }
    for (int i = 0; i < gamma.length; i++) {
      gamma[i] /= length;
    }
    return gamma;
  }
}
