package org.betacalc.sheets.analysis.variables;

import org.betacalc.core.dependence.Morgenstern;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.dependence.NatafFit;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.workbook.CellAddress;

/** A figure of the dependence that two variables have at the Pearson correlation {@code rho}. */
public record PairQuestion(Figure figure, CellAddress first, CellAddress second, double rho)
    implements Question<Double> {
  /** What is asked of the pair. */
  public enum Figure {
    /** The correlation in normal space. */
    NATAF_EXACT,
    /** The same by the published formulas. */
    NATAF_FITTED,
    MORGENSTERN_PARAMETER
  }

  @Override
  public Double answer(Inquiry inquiry) {
    Distribution a = new MarginalQuestion(first).answer(inquiry);
    Distribution b = new MarginalQuestion(second).answer(inquiry);
    return switch (figure) {
      case NATAF_EXACT -> Nataf.rho0(a, b, rho);
      case NATAF_FITTED -> {
        NatafFit fit = NatafFit.of(a, b, rho);
        inquiry.warn(fit.warnings());
        yield fit.rho0();
      }
      case MORGENSTERN_PARAMETER -> Morgenstern.parameter(a, b, rho);
    };
  }
}
