package org.betacalc.sheets.compiler.graph;

import org.betacalc.sheets.workbook.Value;

/** Calc's arithmetic on boxed numbers. Of two errors, the left one wins. */
public final class Arithmetic {
  private static final double DIV0 = Boxed.fault(Value.Fault.DIV0);
  private static final double NEGATIVE_ROOT = Boxed.fault(Value.Fault.ARGUMENT);
  static final double NEGLIGIBLE = 0x1p-48;

  private Arithmetic() {}

  /** Calc's equality: within 2⁻⁴⁸ of each other, unless both are whole numbers. */
  public static boolean nearlyEqual(double a, double b) {
    if (a == b) {
      return true;
    }
    double gap = Math.abs(a - b);
    return gap < Math.abs(a) * NEGLIGIBLE
        && gap < Math.abs(b) * NEGLIGIBLE
        && !(isWhole(a) && isWhole(b));
  }

  /** a − b, where a difference that is only rounding noise is 0, as in Calc. */
  public static double subtract(double a, double b) {
    return nearlyEqual(a, b) ? 0 : a - b;
  }

  /** The value of a node that is neither a leaf, a kernel nor an {@link Operation}. */
  static double apply(Kind kind, double a, double b, double c) {
    if (kind == Kind.SELECT) {
      return !Double.isFinite(a) ? a : a != 0 ? b : c;
    } else if (kind == Kind.TYPE) {
      return typeOf(a);
    } else if (kind == Kind.NUMBER_OR) {
      return Boxed.isText(a) || Boxed.isEmpty(a) ? b : a;
    } else if (!Double.isFinite(a) || kind == Kind.ROUNDED) {
      return a;
    } else if (!Double.isFinite(b)) {
      return b;
    }
    return switch (kind) {
      case ADD -> finite(subtract(a, -b));
      case SUBTRACT -> finite(subtract(a, b));
      case MULTIPLY -> finite(a * b);
      case DIVIDE -> b == 0 ? DIV0 : finite(a / b);
      case NEGATE -> -a;
      case SQRT -> a < 0 ? NEGATIVE_ROOT : Math.sqrt(a);
      case MIN -> a < b ? a : b;
      case MAX -> a > b ? a : b;
      case ABS -> Math.abs(a);
      case LESS -> a < b && !nearlyEqual(a, b) ? 1 : 0;
      case LESS_OR_EQUAL -> a < b || nearlyEqual(a, b) ? 1 : 0;
      case EQUAL -> nearlyEqual(a, b) ? 1 : 0;
      default -> throw new IllegalStateException(kind + " is not arithmetic");
    };
  }

  /** An overflow is #NUM!. */
  static double finite(double result) {
    return Double.isInfinite(result) ? Double.NaN : result;
  }

  private static double typeOf(double boxed) {
    if (Double.isFinite(boxed)) {
      return 0;
    }
    if (!Boxed.isFault(boxed)) {
      return Boxed.isEmpty(boxed) ? Graph.EMPTY : Graph.TEXT;
    }
    Value.Fault fault = Boxed.faultIn(boxed);
    return fault.equals(Value.Fault.UNKNOWN) ? boxed : fault.code();
  }

  private static boolean isWhole(double number) {
    return Math.abs(number) < 0x1p53 && number == Math.rint(number);
  }
}
