package org.betacalc.sheets.analysis.reliability;

import org.betacalc.core.form.FormResult;
import org.betacalc.core.form.Reliability;
import org.betacalc.sheets.analysis.CacheKey;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.compiler.graph.Fingerprint;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.CellAddress;

/** The first order index over the tangent planes at all design points. */
public record GeneralizedIndexQuestion(CellAddress margin) implements Question<Double> {
  private record Key(Fingerprint model) implements CacheKey<Reliability> {}

  @Override
  public Double answer(Inquiry inquiry) {
    SheetModel model = inquiry.margin(margin);
    FormResult search = DesignSearch.of(inquiry, model).result();
    double beta =
        FiniteIndex.of(
            inquiry.remember(new Key(model.fingerprint()), search::generalized), inquiry);
    new CrossCheck(inquiry, model).margin("FORM", beta);
    return beta;
  }
}
