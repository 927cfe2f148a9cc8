package org.betacalc.sheets.analysis.reliability;

import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.workbook.CellAddress;

/** The first order index at one design point. */
public record FormIndexQuestion(CellAddress margin, PointNumber point) implements Question<Double> {

  @Override
  public Double answer(Inquiry inquiry) {
    return point.in(new FormQuestion(margin).answer(inquiry).result()).beta();
  }
}
