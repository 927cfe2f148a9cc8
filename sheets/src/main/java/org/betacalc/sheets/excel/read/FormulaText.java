package org.betacalc.sheets.excel.read;

import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;

/**
 * Edits of an Excel formula that leave the rest of its text as it is. POI's parser cannot serve: it
 * refuses newer syntax, and defines a name in the workbook for each function that it does not know.
 */
public final class FormulaText {
  private static final Pattern QUOTED =
      Pattern.compile("\"[^\"]*+\"|'[^']*+'|\\[(?:'.|\\[(?:'.|[^\\]])*+]|[^\\]])*+]");
  private static final String WORD_START = "(?<![\\p{L}\\p{N}_.\\\\$])";
  private static final String COLUMN = "\\$?[A-Za-z]{1,3}";
  private static final String ROW = "\\$?[0-9]{1,7}";
  private static final Pattern REFERENCE =
      Pattern.compile(
          WORD_START
              + ("(?:" + COLUMN + ROW + "|" + COLUMN + ":" + COLUMN + "|" + ROW + ":" + ROW + ")")
              + "(?![\\p{L}\\p{N}_.(!\\[$])");
  private static final Pattern COORDINATE = Pattern.compile("(\\$?)(?:([A-Za-z]+)|([0-9]+))");
  private static final Pattern LONG_NAME =
      Pattern.compile(
          WORD_START + "(?:_xl[a-z]+\\.)*(org\\.betacalc\\.addin\\.\\w+)",
          Pattern.CASE_INSENSITIVE);

  private FormulaText() {}

  /** The formula as it reads when copied so many rows down and columns to the right. */
  public static String shifted(String formula, int rows, int columns) {
    return replace(formula, REFERENCE, match -> shiftedReference(match.group(), rows, columns));
  }

  /** The formula with each BetaCalc function spelt as Calc writes it. */
  static String withCanonicalCalls(String formula) {
    return formula.indexOf('.') < 0
        ? formula
        : replace(formula, LONG_NAME, match -> match.group(1).toUpperCase(Locale.ROOT));
  }

  /** The formula, of the same length, with all between quotes or square brackets blanked out. */
  public static String masked(String formula) {
    return QUOTED
        .matcher(formula)
        .replaceAll(
            match -> {
              String text = match.group();
              return text.charAt(0)
                  + " ".repeat(text.length() - 2)
                  + text.charAt(text.length() - 1);
            });
  }

  /** Replaces the matches of {@code pattern} outside texts, quoted names and brackets. */
  public static String replace(
      String formula, Pattern pattern, Function<MatchResult, String> replacement) {
    var result = new StringBuilder();
    int copied = 0;
    for (Matcher match = pattern.matcher(masked(formula)); match.find(); copied = match.end()) {
      result.append(formula, copied, match.start()).append(replacement.apply(match));
    }
    return result.append(formula, copied, formula.length()).toString();
  }

  /** References wrap round the edges of the sheet, as those in Excel's defined names do. */
  private static String shiftedReference(String reference, int rows, int columns) {
    var result = new StringBuilder();
    Matcher part = COORDINATE.matcher(reference);
    while (part.find()) {
      boolean isColumn = part.group(2) != null;
      int count = isColumn ? RangeAddress.MAX_COLUMNS : RangeAddress.MAX_ROWS;
      int index =
          isColumn
              ? CellReference.convertColStringToIndex(part.group(2))
              : Integer.parseInt(part.group(3)) - 1;
      if (index < 0 || index >= count) {
        return reference; // a name, such as "ZZZ1" or "h0"
      }
      if (part.group(1).isEmpty()) {
        int moved = Math.floorMod(index + (isColumn ? columns : rows), count);
        part.appendReplacement(
            result, isColumn ? CellAddress.columnName(moved) : Integer.toString(moved + 1));
      }
    }
    return part.appendTail(result).toString();
  }
}
