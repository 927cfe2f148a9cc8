package org.betacalc.sheets.analysis.reliability;

import java.util.Optional;
import org.betacalc.core.form.DesignPoint;
import org.betacalc.core.form.FormResult;
import org.betacalc.core.form.Reliability;
import org.betacalc.core.form.Sorm;
import org.betacalc.core.form.SormFormula;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.sheets.analysis.CacheKey;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.compiler.graph.Fingerprint;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.CellAddress;

/**
 * The second order index.
 *
 * @param point empty for all design points together
 */
public record SormIndexQuestion(
    CellAddress margin, SormFormula formula, Optional<PointNumber> point)
    implements Question<Double> {
  public static final SormFormula DEFAULT_FORMULA = SormFormula.BREITUNG;

  private record Key(Fingerprint model, SormFormula formula, int point)
      implements CacheKey<Reliability> {}

  public static SormIndexQuestion withDefaults(CellAddress margin) {
    return new SormIndexQuestion(margin, DEFAULT_FORMULA, Optional.empty());
  }

  @Override
  public Double answer(Inquiry inquiry) {
    Sorm sorm = Sorm.withDefaults().withFormula(formula).withDeadline(inquiry.deadline());
    SheetModel model = inquiry.margin(margin);
    JointDistribution joint = model.joint();
    FormResult search = DesignSearch.of(inquiry, model).result();
    DesignPoint chosen = point.orElse(PointNumber.NEAREST).in(search);
    int number = point.map(PointNumber::number).orElse(0);
    Reliability reliability =
        inquiry.remember(
            new Key(model.fingerprint(), formula, number),
            () ->
                point.isPresent()
                    ? sorm.at(joint, model.response(), chosen)
                    : sorm.over(joint, model.response(), search));
    double beta = FiniteIndex.of(reliability, inquiry);
    if (number <= 1) {
      new CrossCheck(inquiry, model).margin("SORM", beta);
    }
    return beta;
  }
}
