package org.betacalc.core.form;

import java.util.Optional;
import org.betacalc.core.Deadline;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Piecewise;
import org.betacalc.core.model.Response;
import org.jspecify.annotations.Nullable;

/**
 * A margin in standard normal space, as one search sees it. Its sign is turned so that it is
 * positive at the origin: the search always looks for the nearest point <em>beyond</em> the limit
 * state, which is a safe point if the origin fails. It remembers the nearest such point that any
 * evaluation has met, as no answer may lie farther out.
 */
final class LimitState implements Constraints {
  /** Beyond this distance Φ(−β) underflows. */
  static final double REACH = 37.5;

  private static final double DIFFERENCE_STEP = 1e-5;

  private static final ClassValue<Boolean> DIFFERENTIATES =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          try {
            return type.getMethod("valueAndGradient", double[].class, double[].class)
                    .getDeclaringClass()
                != Response.class;
          } catch (NoSuchMethodException e) {
            throw new LinkageError("every response has valueAndGradient", e);
          }
        }
      };

  final JointDistribution joint;
  final int dimension;

  /** 1 if the origin is safe, −1 if it fails. */
  final int sign;

  private final Response response;
  private final Deadline deadline;
  private final boolean differentiates;
  private long evaluations;
  private double @Nullable [] nearestBeyond;
  private double @Nullable [] nearestUndefined;
  private double beyondDistance = Double.POSITIVE_INFINITY;
  private double undefinedDistance = Double.POSITIVE_INFINITY;

  LimitState(JointDistribution joint, Response response, int sign, Deadline deadline) {
    this.joint = joint;
    this.response = response;
    this.sign = sign;
    this.deadline = deadline;
    dimension = joint.dimension();
    differentiates = DIFFERENTIATES.get(response.getClass());
  }

  /** The margin with its sign turned; NaN where it has no value. */
  double value(double[] u) {
    count();
    double[] x = joint.toPhysical(u);
    return observe(u, x, response.value(x));
  }

  /** Whether a {@link #value} lies beyond the limit state. A margin of exactly 0 fails. */
  boolean isBeyond(double value) {
    return sign > 0 ? value <= 0 : value < 0;
  }

  boolean isBeyond(double[] u) {
    return isBeyond(value(u));
  }

  @Override
  public Local at(double[] u) {
    if (!differentiates) {
      return byDifferences(u, DIFFERENCE_STEP);
    }
    count();
    JointDistribution.Tangent tangent = joint.tangentAt(u);
    double[] gradient = new double[dimension];
    double[] x = tangent.physical();
    double value = observe(u, x, response.valueAndGradient(x, gradient));
    return Constraints.single(value, Vectors.times(sign, tangent.pullBack(gradient)));
  }

  /** With central differences in u, where one step suits every variable whatever its units. */
  Local byDifferences(double[] u, double step) {
    double value = value(u);
    return new Local() {
      @Override
      public double[] values() {
        return new double[] {value};
      }

      @Override
      public double[][] gradients() {
        double[] gradient = new double[dimension];
        double[] moved = u.clone();
        for (int i = 0; i < dimension; i++) {
          moved[i] = u[i] + step;
          double ahead = (value(moved) - value) / step;
          moved[i] = u[i] - step;
          double behind = (value - value(moved)) / step;
          moved[i] = u[i];
          gradient[i] =
              Double.isNaN(ahead) ? behind : Double.isNaN(behind) ? ahead : (ahead + behind) / 2;
        }
        return new double[][] {gradient};
      }
    };
  }

  Optional<Piecewise> pieces() {
    return response.pieces();
  }

  /** Counts an evaluation, and stops the search when its time is up. */
  void count() {
    if (evaluations++ % 8 == 0) {
      deadline.check("the search for a design point");
    }
  }

  long evaluations() {
    return evaluations;
  }

  double @Nullable [] nearestBeyond() {
    return nearestBeyond;
  }

  double @Nullable [] nearestUndefined() {
    return nearestUndefined;
  }

  private double observe(double[] u, double[] x, double margin) {
    double value = sign * margin;
    for (double variable : x) {
      if (!Double.isFinite(variable)) {
        value = Double.NaN;
      }
    }
    if (isBeyond(value) && Vectors.norm(u) < beyondDistance) {
      nearestBeyond = u.clone();
      beyondDistance = Vectors.norm(u);
    } else if (Double.isNaN(value) && Vectors.norm(u) < undefinedDistance) {
      nearestUndefined = u.clone();
      undefinedDistance = Vectors.norm(u);
    }
    return value;
  }
}
