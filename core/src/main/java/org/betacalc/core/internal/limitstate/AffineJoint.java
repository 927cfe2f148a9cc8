package org.betacalc.core.internal.limitstate;

import java.util.Arrays;
import org.betacalc.core.internal.algebra.Vectors;
import org.betacalc.core.model.JointDistribution;
import org.jspecify.annotations.Nullable;

/** A joint distribution seen from other standard coordinates y, with u = centre + My. */
public final class AffineJoint implements JointDistribution {
  private final JointDistribution inner;
  private final double[] centre;

  /** The rows of the lower triangular M; null for the identity. */
  private final double @Nullable [][] rows;

  private AffineJoint(JointDistribution inner, double[] centre, double @Nullable [][] rows) {
    this.inner = inner;
    this.centre = centre;
    this.rows = rows;
  }

  public static JointDistribution centredAt(JointDistribution inner, double[] centre) {
    return new AffineJoint(inner, centre, null);
  }

  public static JointDistribution mixing(JointDistribution inner, double[][] rows) {
    return new AffineJoint(inner, new double[rows.length], rows);
  }

  @Override
  public int dimension() {
    return centre.length;
  }

  @Override
  public double[] toPhysical(double[] y) {
    return inner.toPhysical(toInner(y));
  }

  @Override
  public double[] toStandard(double[] x) {
    double[] y = Vectors.plus(inner.toStandard(x), -1, centre);
    for (int i = 0; rows != null && i < y.length; i++) {
      y[i] = (y[i] - Vectors.dot(Arrays.copyOf(y, i), rows[i])) / rows[i][i];
    }
    return y;
  }

  @Override
  public Tangent tangentAt(double[] y) {
    Tangent tangent = inner.tangentAt(toInner(y));
    double[][] matrix = rows;
    if (matrix == null) {
      return tangent;
    }
    return new Tangent() {
      @Override
      public double[] physical() {
        return tangent.physical();
      }

      @Override
      public double[] pullBack(double[] gradient) {
        double[] byInner = tangent.pullBack(gradient);
        double[] result = new double[y.length];
        for (int i = 0; i < y.length; i++) {
          Vectors.add(result, byInner[i], matrix[i]);
        }
        return result;
      }

      @Override
      public double[] equivalentSds() {
        double[] sds = new double[y.length];
        Arrays.setAll(sds, i -> Vectors.norm(pullBack(Vectors.axis(y.length, i))));
        return sds;
      }
    };
  }

  @Override
  public boolean isThreadSafe() {
    return inner.isThreadSafe();
  }

  private double[] toInner(double[] y) {
    double[] u = centre.clone();
    for (int i = 0; i < u.length; i++) {
      u[i] += rows == null ? y[i] : Vectors.dot(rows[i], y);
    }
    return u;
  }
}
