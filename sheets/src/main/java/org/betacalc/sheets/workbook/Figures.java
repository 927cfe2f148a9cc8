package org.betacalc.sheets.workbook;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as they are written in messages, the same in every locale. */
public final class Figures {
  private Figures() {}

  /** {@code number} to at most {@code digits} significant digits, without trailing zeros. */
  public static String of(double number, int digits) {
    if (!Double.isFinite(number)) {
      return Double.toString(number);
    }
    BigDecimal rounded = new BigDecimal(number, new MathContext(digits)).stripTrailingZeros();
    double size = Math.abs(number);
    return size == 0 || (size >= 1e-6 && size < 1e15)
        ? rounded.toPlainString()
        : rounded.toString();
  }
}
