package org.betacalc.sheets.workbook;

/**
 * The options of a document that change what its formulas give.
 *
 * @param caseSensitive whether "a" = "A" is false
 * @param wholeCell whether a criterion must match the whole cell
 * @param patterns what the text of a criterion or a lookup key may contain
 * @param precisionAsShown whether cells are rounded to their format before they are used
 */
public record CalcSettings(
    boolean caseSensitive, boolean wholeCell, Patterns patterns, boolean precisionAsShown) {
  /** A new Calc document. */
  public static final CalcSettings CALC = new CalcSettings(true, true, Patterns.WILDCARDS, false);

  /** A workbook from Excel. */
  public static final CalcSettings EXCEL = new CalcSettings(false, true, Patterns.WILDCARDS, false);

  /** How special characters in a criterion are read. */
  public enum Patterns {
    LITERAL,
    WILDCARDS,
    REGULAR_EXPRESSIONS
  }
}
