package org.betacalc.core.dependence;

import java.math.BigDecimal;
import java.math.MathContext;
import org.betacalc.core.InvalidInputException;

/** Certain variables cannot depend on each other as stated. The message does not name them. */
public final class DependenceException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final int[] variables;

  DependenceException(String message, int... variables) {
    super(message);
    this.variables = variables.clone();
  }

  /** The indices of the variables at fault, in rising order. */
  public int[] variables() {
    return variables.clone();
  }

  /** A coefficient as a message shows it. */
  static String text(double value) {
    return Double.isFinite(value)
        ? new BigDecimal(value).round(new MathContext(4)).stripTrailingZeros().toPlainString()
        : String.valueOf(value);
  }
}
