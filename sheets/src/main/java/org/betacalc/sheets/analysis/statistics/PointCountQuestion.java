package org.betacalc.sheets.analysis.statistics;

import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.workbook.CellAddress;

/** The number of distinct points at which a design evaluates a result. */
public record PointCountQuestion(CellAddress result, PointDesign design)
    implements Question<Integer> {

  @Override
  public Integer answer(Inquiry inquiry) {
    return design.place(inquiry.model(result).joint(), inquiry.deadline()).size();
  }
}
