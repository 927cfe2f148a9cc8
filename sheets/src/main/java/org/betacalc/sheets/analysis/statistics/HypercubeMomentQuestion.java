package org.betacalc.sheets.analysis.statistics;

import org.betacalc.core.moments.MomentEstimate;
import org.betacalc.core.moments.Statistic;
import org.betacalc.sheets.analysis.CacheKey;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.compiler.graph.Fingerprint;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.CellAddress;

/** A statistic of a result, by hypercube point concentration sampling. */
public record HypercubeMomentQuestion(
    CellAddress result, Statistic statistic, PointDesign.Concentrated design)
    implements Question<Double> {
  private record Key(Fingerprint model, Statistic statistic, PointDesign design)
      implements CacheKey<MomentEstimate> {}

  @Override
  public Double answer(Inquiry inquiry) {
    SheetModel model = inquiry.model(result);
    MomentEstimate estimate =
        inquiry.remember(
            new Key(model.fingerprint(), statistic, design),
            () ->
                design
                    .place(model.joint(), inquiry.deadline())
                    .estimate(model.response(), statistic, inquiry.deadline()));
    if (statistic == Statistic.SD && (design.k() == 1 || estimate.evaluations() == 1)) {
      inquiry.warn("a single point has no scatter, so this sd means nothing; raise n and k");
    }
    return estimate.value();
  }
}
