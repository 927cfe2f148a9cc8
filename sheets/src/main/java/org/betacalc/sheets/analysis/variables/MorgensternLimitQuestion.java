package org.betacalc.sheets.analysis.variables;

import org.betacalc.core.dependence.Morgenstern;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.workbook.CellAddress;

/** The largest correlation that Morgenstern's model can give two variables. */
public record MorgensternLimitQuestion(CellAddress first, CellAddress second)
    implements Question<Double> {

  @Override
  public Double answer(Inquiry inquiry) {
    return Morgenstern.largestCorrelation(
        new MarginalQuestion(first).answer(inquiry), new MarginalQuestion(second).answer(inquiry));
  }
}
