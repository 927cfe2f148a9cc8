package org.betacalc.sheets.analysis.reliability;

import org.betacalc.core.form.DesignPoint;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.compiler.trace.Variable;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Value;

/**
 * The part that one variable has in a design point: none, and its shown value, if the margin does
 * not depend on it.
 */
public record ImportanceQuestion(CellAddress margin, CellAddress variable, PointNumber point)
    implements Question<DesignValue> {

  @Override
  public DesignValue answer(Inquiry inquiry) {
    DesignPoints found = new FormQuestion(margin).answer(inquiry);
    DesignPoint chosen = point.in(found.result());
    Variable asked = inquiry.variable(variable);
    if (!found.use(asked, inquiry)) {
      String place = inquiry.workbook().label(asked.cell());
      return new DesignValue(place, place, asked.shown(), asked.shown(), 0);
    }
    DesignValue value = DesignValue.at(chosen, found.model()).get(found.model().indexOf(asked));
    // The cell that is pointed at may show a nominal value instead of the variable's own.
    return inquiry.compilation().root().cell(variable).equals(asked.node())
            && inquiry.workbook().value(variable) instanceof Value.Numeric shown
        ? new DesignValue(
            value.name(), value.place(), shown.number(), value.design(), value.alpha())
        : value;
  }
}
