package org.betacalc.sheets.analysis.variables;

import java.util.List;
import org.betacalc.sheets.analysis.Inquiry;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.model.NamedVariable;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.CellAddress;

/** The correlations that were given between a result's variables. */
public record CorrelationsQuestion(CellAddress result)
    implements Question<List<CorrelationsQuestion.Pair>> {
  /** The Pearson coefficient of two variables, by their names. */
  public record Pair(String first, String second, double rho) {}

  @Override
  public List<CorrelationsQuestion.Pair> answer(Inquiry inquiry) {
    SheetModel model = inquiry.model(result);
    List<NamedVariable> variables = model.variables();
    return model.dependence().correlations().stream()
        .map(
            pair ->
                new Pair(
                    variables.get(pair.first()).name(),
                    variables.get(pair.second()).name(),
                    pair.rho()))
        .toList();
  }
}
