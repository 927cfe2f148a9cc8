package org.betacalc.sheets.compiler.builtin;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.util.FastMath;
import org.betacalc.sheets.compiler.graph.Boxed;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.compiler.graph.Operation;
import org.betacalc.sheets.workbook.Value;

/** The elementary functions. */
final class MathFunctions {
  static final double ILLEGAL = Boxed.fault(Value.Fault.ARGUMENT);
  static final Operation EXP = Operation.unary("EXP", Math::exp, (x, y) -> y);
  static final Operation LN =
      Operation.unary("LN", x -> x > 0 ? Math.log(x) : ILLEGAL, (x, y) -> 1 / x);
  private static final Operation ATAN2 =
      Operation.binary(
          "ATAN2",
          (x, y) -> Math.atan2(y, x),
          (x, y, angle) -> -y / (x * x + y * y),
          (x, y, angle) -> x / (x * x + y * y));

  private MathFunctions() {}

  static void addTo(Builtins all) {
    all.value("PI", "", c -> c.of(Math.PI));
    all.value("ABS", "V", c -> c.graph.abs(c.number(0)));
    all.value("SQRT", "V", c -> c.graph.sqrt(c.number(0)));
    all.value("SQRTPI", "V", c -> c.graph.sqrt(c.graph.multiply(c.number(0), c.of(Math.PI))));
    all.value(
        "SIGN",
        "V",
        c -> c.graph.subtract(c.algebra.positive(c.number(0)), c.graph.less(c.number(0), c.of(0))));
    all.value(
        "RADIANS",
        "V",
        c -> c.graph.multiply(c.graph.divide(c.number(0), c.of(180)), c.of(Math.PI)));
    all.value(
        "DEGREES",
        "V",
        c -> c.graph.multiply(c.graph.divide(c.number(0), c.of(Math.PI)), c.of(180)));
    all.value("EXP", "V", c -> c.graph.apply(EXP, c.number(0)));
    all.value("LN", "V", c -> c.graph.apply(LN, c.number(0)));
    all.value("LOG", "V?V", MathFunctions::logarithm);
    unary(all, "LOG10", x -> x > 0 ? Math.log10(x) : ILLEGAL, (x, y) -> 1 / (x * Math.log(10)));
    addCircular(all);
    addHyperbolic(all);
  }

  static void unary(
      Builtins all, String names, DoubleUnaryOperator function, DoubleBinaryOperator slope) {
    Operation operation = Operation.unary(names, function, slope);
    all.value(names, "V", c -> c.graph.apply(operation, c.number(0)));
  }

  private static void addCircular(Builtins all) {
    unary(all, "SIN", x -> Math.sin(angle(x)), (x, y) -> Math.cos(x));
    unary(all, "COS", x -> Math.cos(angle(x)), (x, y) -> -Math.sin(x));
    unary(all, "TAN", x -> Math.tan(angle(x)), (x, y) -> 1 + y * y);
    unary(all, "COT", x -> 1 / Math.tan(angle(x)), (x, y) -> -1 - y * y);
    unary(all, "SEC", x -> 1 / Math.cos(angle(x)), (x, y) -> y * Math.tan(x));
    unary(all, "CSC", x -> 1 / Math.sin(angle(x)), (x, y) -> -y / Math.tan(x));
    unary(all, "ASIN", Math::asin, (x, y) -> 1 / Math.sqrt(1 - x * x));
    unary(all, "ACOS", Math::acos, (x, y) -> -1 / Math.sqrt(1 - x * x));
    unary(all, "ATAN", Math::atan, (x, y) -> 1 / (1 + x * x));
    unary(all, "ACOT", x -> Math.PI / 2 - Math.atan(x), (x, y) -> -1 / (1 + x * x));
    all.value("ATAN2", "VV", c -> c.graph.apply(ATAN2, c.number(0), c.number(1)));
  }

  private static void addHyperbolic(Builtins all) {
    unary(all, "SINH", Math::sinh, (x, y) -> Math.cosh(x));
    unary(all, "COSH", Math::cosh, (x, y) -> Math.sinh(x));
    unary(all, "TANH", Math::tanh, (x, y) -> 1 - y * y);
    unary(all, "COTH", x -> 1 / Math.tanh(x), (x, y) -> 1 - y * y);
    unary(all, "SECH", x -> 1 / Math.cosh(x), (x, y) -> -y * Math.tanh(x));
    unary(all, "CSCH", x -> 1 / Math.sinh(x), (x, y) -> -y / Math.tanh(x));
    unary(all, "ASINH", FastMath::asinh, (x, y) -> 1 / Math.hypot(x, 1));
    unary(
        all, "ACOSH", x -> x < 1 ? ILLEGAL : FastMath.acosh(x), (x, y) -> 1 / Math.sqrt(x * x - 1));
    unary(
        all,
        "ATANH",
        x -> Math.abs(x) >= 1 ? ILLEGAL : FastMath.atanh(x),
        (x, y) -> 1 / (1 - x * x));
    unary(
        all,
        "ACOTH",
        x -> Math.abs(x) <= 1 ? ILLEGAL : FastMath.atanh(1 / x),
        (x, y) -> 1 / (1 - x * x));
  }

  /** Calc refuses an angle too large to mean anything. */
  private static double angle(double x) {
    return Math.abs(x) <= 0x1p65 ? x : Double.NaN;
  }

  private static Node logarithm(Invocation call) {
    Node base = call.numberOr(1, 10);
    Node ratio =
        call.graph.divide(call.graph.apply(LN, call.number(0)), call.graph.apply(LN, base));
    return call.algebra.after(
        call.number(0),
        call.algebra.requiring(call.algebra.not(call.graph.equal(base, call.of(1))), ratio));
  }
}
