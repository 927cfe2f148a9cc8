package org.betacalc.sheets.analysis.statistics;

import java.util.List;
import java.util.stream.IntStream;
import org.betacalc.core.density.Ordinates;
import org.betacalc.core.density.TransformedDensity;
import org.betacalc.sheets.analysis.CacheKey;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.compiler.graph.Fingerprint;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.CellAddress;

/**
 * The density or the CDF of a result at some of its values, by change of variable. A value may have
 * no answer, but not all.
 */
public record OrdinatesQuestion(CellAddress result, Curve curve, List<Double> levels)
    implements Question<Ordinates> {
  /** Which function of the distribution. */
  public enum Curve {
    DENSITY,
    CDF
  }

  private record Key(Fingerprint model, Curve curve, List<Double> levels)
      implements CacheKey<Ordinates> {}

  @Override
  public Ordinates answer(Inquiry inquiry) {
    SheetModel model = inquiry.model(result);
    var method = TransformedDensity.withDefaults().withDeadline(inquiry.deadline());
    double[] at = levels.stream().mapToDouble(Double::doubleValue).toArray();
    Ordinates found =
        inquiry.remember(
            new Key(model.fingerprint(), curve, levels),
            () ->
                curve == Curve.DENSITY
                    ? method.density(model.joint(), model.response(), at)
                    : method.cdf(model.joint(), model.response(), at));
    if (IntStream.range(0, found.size()).noneMatch(found::hasValue)) {
      found.value(0); // Throws the reason why it has none.
    }
    inquiry.warn(found.warnings());
    return found;
  }
}
