package org.betacalc.sheets.compile;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.betacalc.sheets.formula.Formula;
import org.betacalc.sheets.workbook.Dialect;

/** Parses each formula once, so that an edit of a number costs no parsing. Bounded. */
public final class ParsedFormulas {
  private static final int LIMIT = 30_000;
  private static final Map<String, Formula> CALC = new ConcurrentHashMap<>();
  private static final Map<String, Formula> EXCEL = new ConcurrentHashMap<>();

  private ParsedFormulas() {}

  public static Formula of(String text, Dialect dialect) {
    Map<String, Formula> known = dialect == Dialect.CALC ? CALC : EXCEL;
    Formula formula = known.get(text);
    if (formula == null) {
      formula = Formula.parse(text, dialect);
      if (known.size() >= LIMIT) {
        known.clear();
      }
      known.put(text, formula);
    }
    return formula;
  }
}
