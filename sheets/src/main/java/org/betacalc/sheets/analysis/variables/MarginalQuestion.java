package org.betacalc.sheets.analysis.variables;

import java.util.List;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.sheets.analysis.CacheKey;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.compiler.graph.Fingerprint;
import org.betacalc.sheets.compiler.trace.Variable;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.CellAddress;

/** A variable's own distribution, over all outcomes of those that it is conditional on. */
public record MarginalQuestion(CellAddress variable) implements Question<Distribution> {
  private record Key(Fingerprint model, int index) implements CacheKey<Distribution> {}

  @Override
  public Distribution answer(Inquiry inquiry) {
    Variable asked = inquiry.variable(variable);
    if (!asked.isConditional()) {
      return asked.distribution();
    }
    SheetModel model = inquiry.modelOf(List.of(asked));
    int index = model.indexOf(asked);
    return model.isSelfContained()
        ? inquiry.remember(
            new Key(model.fingerprint(), index), () -> model.dependence().marginal(index))
        : model.dependence().marginal(index);
  }
}
