package org.betacalc.sheets.analysis.variables;

import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.compiler.trace.Variable;
import org.betacalc.sheets.workbook.CellAddress;

/** The value below which a variable lies with the probability {@code p}. */
public record FractileQuestion(CellAddress variable, double p) implements Question<Double> {

  @Override
  public Double answer(Inquiry inquiry) {
    Variable asked = inquiry.variable(variable);
    return asked.isConstant() && asked.node().isConstant()
        ? asked.shown()
        : new MarginalQuestion(variable).answer(inquiry).quantile(p);
  }
}
