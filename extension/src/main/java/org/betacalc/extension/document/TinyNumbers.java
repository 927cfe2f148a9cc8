package org.betacalc.extension.document;

import com.sun.star.sheet.XFormulaTokens;
import com.sun.star.table.XCell;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import org.betacalc.sheets.compiler.syntax.Lexer;
import org.betacalc.sheets.compiler.syntax.Token;
import org.betacalc.sheets.workbook.Dialect;

/** Calc writes a number in a formula with at most 20 decimals, which cuts a tiny one short. */
final class TinyNumbers {
  private static final String START = "0.000000000";
  private static final double LAST_DECIMAL = 1e-20;

  private TinyNumbers() {}

  /** The formula with all the digits of such numbers, which the cell's tokens still have. */
  static String restored(String formula, Supplier<XCell> cell) {
    if (!formula.contains(START)) {
      return formula;
    }
    double[] numbers =
        Arrays.stream(Uno.as(XFormulaTokens.class, cell.get()).getTokens())
            .filter(token -> token.Data instanceof Double)
            .mapToDouble(token -> Math.abs((Double) token.Data))
            .toArray();
    return Lexer.replace(
        formula,
        Dialect.CALC,
        Token.Kind.NUMBER,
        number -> number.startsWith(START) ? whole(Double.parseDouble(number), numbers) : number);
  }

  private static String whole(double written, double[] numbers) {
    return Arrays.stream(numbers)
        .filter(number -> Math.abs(number - written) <= LAST_DECIMAL)
        .boxed()
        .min(Comparator.comparingDouble(number -> Math.abs(number - written)))
        .orElse(written)
        .toString();
  }
}
