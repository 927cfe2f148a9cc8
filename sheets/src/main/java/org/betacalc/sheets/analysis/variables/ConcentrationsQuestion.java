package org.betacalc.sheets.analysis.variables;

import java.util.List;
import org.betacalc.core.moments.Concentrations;
import org.betacalc.sheets.analysis.CacheKey;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.compiler.graph.Fingerprint;
import org.betacalc.sheets.compiler.trace.Variable;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.SheetException;

/** The {@code k} locations and probabilities that match a variable's first 2k − 1 moments. */
public record ConcentrationsQuestion(CellAddress variable, int k)
    implements Question<Concentrations> {
  private record Key(Fingerprint model, int k) implements CacheKey<Concentrations> {}

  @Override
  public Concentrations answer(Inquiry inquiry) {
    Variable asked = inquiry.variable(variable);
    if (asked.isConstant() || asked.isConditional()) {
      throw new SheetException(
          variable,
          asked.isConstant()
              ? "the variable is a constant, so it has no concentrations; give it an sd above 0"
              : "the variable is conditional on others, so it has no concentrations of its own; use HPCS_SAMPLE or PE_POINTS");
    }
    return inquiry.remember(
        new Key(inquiry.modelOf(List.of(asked)).fingerprint(), k),
        () -> Concentrations.of(asked.distribution(), k));
  }
}
