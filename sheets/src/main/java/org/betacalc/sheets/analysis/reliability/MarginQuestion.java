package org.betacalc.sheets.analysis.reliability;

import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.CellAddress;

/** The model of a cell, if any method could analyse it as a margin. Nothing is analysed. */
public record MarginQuestion(CellAddress margin) implements Question<SheetModel> {

  @Override
  public SheetModel answer(Inquiry inquiry) {
    return inquiry.margin(margin);
  }
}
