package org.betacalc.core.form;

import static org.betacalc.core.dependence.Conditional.marginal;
import static org.betacalc.core.distribution.Family.LOGNORMAL;
import static org.betacalc.core.distribution.Family.NORMAL;

import java.util.Collections;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.rootfinder.BrentSolver;
import org.betacalc.core.dependence.Conditional;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.dependence.Rosenblatt;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.distribution.Family;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.model.JointDistribution;

/** The joint distributions that the tests share, most of them from the source papers. */
final class Examples {
  private Examples() {}

  static JointDistribution standard(int dimension) {
    return Nataf.independent(Collections.nCopies(dimension, NORMAL.withMoments(0, 1)));
  }

  /** The second of a pair with P(X > a, Y > b) = exp(−a − b − θab), given the first. */
  static Conditional secondOfExponentialPair(int first, double theta) {
    return Conditional.on(
        x -> {
          double rate = 1 + theta * x[first];
          return new BySurvival(b -> (1 + theta * b) * Math.exp(-rate * b), 0, 800 / rate);
        },
        first);
  }

  static JointDistribution exponentialPair(double theta) {
    return Rosenblatt.of(
        List.of(marginal(Family.EXPONENTIAL.of(1)), secondOfExponentialPair(0, theta)));
  }

  /** Three strengths with an uncertain sd and mean, and a load. */
  static JointDistribution uncertainStrengths() {
    Conditional strength = Conditional.on(x -> NORMAL.withMoments(x[1], Math.sqrt(x[0])), 0, 1);
    return Rosenblatt.of(
        List.of(
            marginal(Family.INVGAMMA.of(3.5, 7.875)),
            Conditional.on(x -> NORMAL.withMoments(10, Math.sqrt(x[0] / 8)), 0),
            strength,
            strength,
            strength,
            marginal(Family.EXPONENTIAL.of(0.3))));
  }

  /** An oscillator under the largest earthquake of fifty years. */
  static JointDistribution earthquake() {
    DoubleUnaryOperator exceeded = m -> (Math.exp(8 - 2 * m) - Math.exp(-7)) / -Math.expm1(-7);
    return Rosenblatt.of(
        List.of(
            marginal(new BySurvival(m -> -Math.expm1(-25 * exceeded.applyAsDouble(m)), 4, 7.5)),
            marginal(LOGNORMAL.withMoments(15, 3)),
            marginal(LOGNORMAL.withMoments(0.6, 0.12)),
            marginal(LOGNORMAL.withMoments(0.05, 0.015)),
            marginal(LOGNORMAL.withMoments(4e6, 4e5)),
            marginal(LOGNORMAL.withMoments(4e4, 2e3)),
            marginal(LOGNORMAL.withMoments(10, 3)),
            Conditional.on(Examples::peakDisplacement, 0, 1, 2, 3, 4, 5, 6),
            marginal(LOGNORMAL.withMoments(6e5, 9e4))));
  }

  private static Distribution peakDisplacement(double[] x) {
    double w = Math.sqrt(x[4] / x[5]);
    double t = Math.pow(w / x[1], 2);
    double damped = 4 * x[2] * x[2] * t;
    double spectrum =
        0.002 * Math.exp(1.6 * (x[0] - 5)) * (1 + damped) / ((1 - t) * (1 - t) + damped);
    double s = Math.sqrt(Math.PI * spectrum / (4 * x[3] * w * w * w));
    double crossings = w * x[6] / Math.PI;
    double bandwidth = Math.sqrt(2 * x[3]);
    return new BySurvival(
        y ->
            -Math.expm1(
                crossings * Math.expm1(-bandwidth * y / s) / Math.expm1(y * y / (2 * s * s))),
        1e-6 * s,
        40 * s);
  }

  /** A distribution known only by its survival function. */
  private record BySurvival(DoubleUnaryOperator function, double lower, double upper)
      implements Distribution {
    @Override
    public String name() {
      return "by survival function";
    }

    @Override
    public double mean() {
      return Double.NaN;
    }

    @Override
    public double sd() {
      return Double.NaN;
    }

    @Override
    public double density(double x) {
      double step = 1e-5 * (x - lower);
      return (function.applyAsDouble(x - step) - function.applyAsDouble(x + step)) / (2 * step);
    }

    @Override
    public double cdf(double x) {
      return 1 - survival(x);
    }

    @Override
    public double survival(double x) {
      return x < lower ? 1 : x > upper ? 0 : function.applyAsDouble(x);
    }

    @Override
    public double fromNormal(double z) {
      double wanted = StandardNormal.cdf(-z);
      return wanted >= survival(lower)
          ? lower
          : wanted <= survival(upper)
              ? upper
              : new BrentSolver(1e-16, 0, 0).findRoot(x -> survival(x) - wanted, lower, upper);
    }
  }
}
