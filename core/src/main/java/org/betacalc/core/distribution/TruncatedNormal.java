package org.betacalc.core.distribution;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.statistics.distribution.TruncatedNormalDistribution;
import org.betacalc.core.InvalidInputException;
import org.betacalc.core.internal.distribution.Require;
import org.betacalc.core.internal.roots.Roots;

/** A normal distribution that is cut off, with the mean 0 and the sd 1 after the cut. */
final class TruncatedNormal extends Tabulated {
  /** A parent wider than this is exponential or uniform between the bounds, to any useful digit. */
  private static final double WIDEST = 16;

  private static final double FURTHEST = 30;

  private final TruncatedNormalDistribution cut;

  private TruncatedNormal(TruncatedNormalDistribution cut) {
    this.cut = cut;
  }

  /** For each sd of the parent one location gives the mean, and along those the sd rises. */
  static Distribution withMoments(double mean, double sd, double lower, double upper) {
    double a = (lower - mean) / sd;
    double b = (upper - mean) / sd;
    DoubleUnaryOperator excess = scale -> centred(scale, a, b).getVariance() - 1;
    if (!(excess.applyAsDouble(WIDEST) > 0)) {
      throw new InvalidInputException(
          "no truncated normal has the sd %s so close to these bounds; use beta or gamma"
              .formatted(Require.text(sd)));
    }
    double scale = excess.applyAsDouble(1) >= 0 ? 1 : Roots.between(excess, 1, WIDEST);
    return new Affine("truncated normal", new TruncatedNormal(centred(scale, a, b)), mean, sd);
  }

  private static TruncatedNormalDistribution centred(double scale, double a, double b) {
    DoubleUnaryOperator meanAt =
        location -> TruncatedNormalDistribution.of(location, scale, a, b).getMean();
    double low = Math.max(a, -scale) - FURTHEST * scale;
    double high = Math.min(b, scale) + FURTHEST * scale;
    double location =
        meanAt.applyAsDouble(low) >= 0
            ? low
            : meanAt.applyAsDouble(high) <= 0 ? high : Roots.between(meanAt, low, high);
    if (location == low || location == high) {
      // Out of reach: stand in with a narrow one, which the caller turns down.
      return TruncatedNormalDistribution.of(0, 0.5, a, b);
    }
    return TruncatedNormalDistribution.of(location, scale, a, b);
  }

  @Override
  public String name() {
    return "truncated normal";
  }

  @Override
  public double mean() {
    return 0;
  }

  @Override
  public double sd() {
    return 1;
  }

  @Override
  public double lower() {
    return cut.getSupportLowerBound();
  }

  @Override
  public double upper() {
    return cut.getSupportUpperBound();
  }

  @Override
  public double density(double x) {
    return cut.density(x);
  }

  @Override
  public double cdf(double x) {
    return cut.cumulativeProbability(x);
  }

  @Override
  public double survival(double x) {
    return cut.survivalProbability(x);
  }

  @Override
  public double fromNormal(double z) {
    return Inversion.solve(this, z, z);
  }
}
