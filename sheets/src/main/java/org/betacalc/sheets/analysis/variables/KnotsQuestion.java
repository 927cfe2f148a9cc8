package org.betacalc.sheets.analysis.variables;

import java.util.List;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.spline.Knots;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.compiler.trace.Variable;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.SheetException;

/** The values of a variable at which to run an outside solver for a spline. */
public record KnotsQuestion(CellAddress variable, int count) implements Question<double[]> {

  @Override
  public double[] answer(Inquiry inquiry) {
    Variable asked = inquiry.variable(variable);
    if (asked.isConstant()) {
      throw new SheetException(asked.cell(), "this variable has no scatter; give it an sd above 0");
    }
    SheetModel model = inquiry.modelOf(List.of(asked));
    Distribution marginal = model.dependence().marginal(model.indexOf(asked));
    double[] knots = Knots.spanning(marginal, count);
    if (knots[0] < 0 && asked.shown() > 0 && Double.isInfinite(marginal.lower())) {
      inquiry.warn(
          "the lowest points are negative, as this distribution can be; for a modulus or a dimension use a lognormal or a truncated one");
    }
    return knots;
  }
}
