package org.betacalc.sheets.compiler.graph;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/**
 * A pure function of one or two finite numbers, with its derivatives. It gives an error by
 * returning {@link Boxed#fault}; any other result that is not finite is #NUM!. Its name is its
 * identity: no two different operations share one.
 */
public final class Operation {
  /** A partial derivative, given the operands and the function's value there. */
  @FunctionalInterface
  public interface Partial {
    double at(double a, double b, double value);
  }

  private static final Partial FLAT = (a, b, value) -> 0;

  final String name;
  final Fingerprint fingerprint;
  final Partial byFirst;
  final Partial bySecond;
  private final DoubleBinaryOperator function;

  private Operation(String name, DoubleBinaryOperator function, Partial byFirst, Partial bySecond) {
    this.name = name;
    this.fingerprint = Fingerprint.of(name);
    this.function = function;
    this.byFirst = byFirst;
    this.bySecond = bySecond;
  }

  /** A function of one number; {@code slope} gets that number and the function's value. */
  public static Operation unary(
      String name, DoubleUnaryOperator function, DoubleBinaryOperator slope) {
    return new Operation(
        name,
        (a, b) -> function.applyAsDouble(a),
        (a, b, value) -> slope.applyAsDouble(a, value),
        FLAT);
  }

  public static Operation binary(
      String name, DoubleBinaryOperator function, Partial byFirst, Partial bySecond) {
    return new Operation(name, function, byFirst, bySecond);
  }

  /** A function that is constant between its jumps, such as rounding. */
  public static Operation step(String name, DoubleBinaryOperator function) {
    return new Operation(name, function, FLAT, FLAT);
  }

  double apply(double a, double b) {
    if (!Double.isFinite(a)) {
      return a;
    }
    return Double.isFinite(b) ? Arithmetic.finite(function.applyAsDouble(a, b)) : b;
  }

  void apply(double[] a, double[] b, double[] results, int count) {
    for (int i = 0; i < count; i++) {
      results[i] = apply(a[i], b[i]);
    }
  }
}
