package org.betacalc.extension.document;

import com.sun.star.sheet.XFormulaTokens;
import com.sun.star.table.XCell;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Calc writes a number in a formula with at most 20 decimals, which cuts a tiny one short. */
final class TinyNumbers {
  private static final String START = "0.000000000";
  private static final double LAST_DECIMAL = 1e-20;
  private static final Pattern QUOTED_OR_TINY =
      Pattern.compile("\"[^\"]*\"|'[^']*'|(?<![\\w.])(" + Pattern.quote(START) + "\\d+)");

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
    return QUOTED_OR_TINY
        .matcher(formula)
        .replaceAll(
            match ->
                match.group(1) == null
                    ? Matcher.quoteReplacement(match.group())
                    : whole(Double.parseDouble(match.group(1)), numbers));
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
