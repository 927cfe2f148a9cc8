package org.betacalc.core.distribution;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.betacalc.core.internal.quadrature.NormalQuadrature;

/**
 * A quadrature rule for expectations over a standard normal Z, fitted to one function of it.
 *
 * @deprecated It was public only for other packages of BetaCalc. It keeps working, but gains
 *     nothing.
 */
@Deprecated
public final class NormalRule {
  private final NormalQuadrature rule;

  private NormalRule(NormalQuadrature rule) {
    this.rule = rule;
  }

  /** The rule for {@code function}, with panels that are at most {@code width} wide. */
  public static NormalRule fittedTo(DoubleUnaryOperator function, double width) {
    return new NormalRule(NormalQuadrature.fittedTo(function, width));
  }

  /** The rule for {@code function}, with panels that suit its mean and variance. */
  public static NormalRule fittedTo(DoubleUnaryOperator function) {
    return new NormalRule(NormalQuadrature.fittedTo(function));
  }

  public int size() {
    return rule.size();
  }

  public double node(int index) {
    return rule.node(index);
  }

  /** The weight of a node, φ(z) included. */
  public double weight(int index) {
    return rule.weight(index);
  }

  public double value(int index) {
    return rule.value(index);
  }

  /** E[g(z, f(z))] for the function f of this rule. */
  public double expectation(DoubleBinaryOperator g) {
    return rule.expectation(g);
  }

  public double mean() {
    return rule.mean();
  }

  public double sd() {
    return rule.sd();
  }
}
