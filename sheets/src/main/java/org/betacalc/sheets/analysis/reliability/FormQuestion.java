package org.betacalc.sheets.analysis.reliability;

import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.workbook.CellAddress;

/** The design points of a margin. */
public record FormQuestion(CellAddress margin) implements Question<DesignPoints> {

  @Override
  public DesignPoints answer(Inquiry inquiry) {
    DesignSearch search = DesignSearch.of(inquiry, inquiry.margin(margin)).checked();
    return new DesignPoints(search.model(), search.result());
  }
}
