package org.betacalc.sheets.excel.read;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;
import org.betacalc.sheets.compiler.syntax.FunctionNames;
import org.betacalc.sheets.compiler.syntax.Lexer;
import org.betacalc.sheets.compiler.syntax.Token;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Dialect;
import org.betacalc.sheets.workbook.RangeAddress;

/**
 * Edits of an Excel formula that leave the rest of its text as it is. POI's parser cannot serve: it
 * refuses newer syntax, and defines a name in the workbook for each function that it does not know.
 */
public final class FormulaText {

  private static final Pattern COORDINATE = Pattern.compile("(\\$?)(?:([A-Za-z]+)|([0-9]+))");

  private FormulaText() {}

  /** The formula as it reads when copied so many rows down and columns to the right. */
  public static String shifted(String formula, int rows, int columns) {
    return Lexer.replace(
        formula, Dialect.EXCEL, Token.Kind.AREA, area -> shiftedReference(area, rows, columns));
  }

  /** The formula with each BetaCalc function spelt as Calc writes it. */
  static String withCanonicalCalls(String formula) {
    return formula.toUpperCase(Locale.ROOT).contains(FunctionNames.ADD_IN)
        ? Lexer.replace(formula, Dialect.EXCEL, Token.Kind.FUNCTION, FormulaText::asCalcWrites)
        : formula;
  }

  /** Excel puts prefixes such as "_xludf." before a function that it does not know. */
  private static String asCalcWrites(String function) {
    String name = function.toUpperCase(Locale.ROOT);
    int start = name.indexOf(FunctionNames.ADD_IN);
    return start == 0 || (start > 0 && name.startsWith("_XL")) ? name.substring(start) : function;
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

      if (part.group(1).isEmpty()) {
        int moved = Math.floorMod(index + (isColumn ? columns : rows), count);
        part.appendReplacement(
            result, isColumn ? CellAddress.columnName(moved) : Integer.toString(moved + 1));
      }
    }
    return part.appendTail(result).toString();
  }
}
