package org.betacalc.sheets.compile;

import java.lang.ref.SoftReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.betacalc.sheets.formula.Formula;
import org.betacalc.sheets.workbook.Dialect;

/**
 * Parses each formula once, so that an edit of a number costs no parsing. It is bounded, and gives
 * way when the heap runs short.
 */
public final class ParsedFormulas {
  private static final int LIMIT = 250_000;
  private static final Map<Dialect, SoftReference<Map<String, Formula>>> KNOWN =
      new ConcurrentHashMap<>();

  private ParsedFormulas() {}

  public static Formula of(String text, Dialect dialect) {
    SoftReference<Map<String, Formula>> kept = KNOWN.get(dialect);
    Map<String, Formula> known = kept == null ? null : kept.get();
    if (known == null || known.size() >= LIMIT) {
      known = new ConcurrentHashMap<>();
      KNOWN.put(dialect, new SoftReference<>(known));
    }
    return known.computeIfAbsent(text, unused -> Formula.parse(text, dialect));
  }
}
