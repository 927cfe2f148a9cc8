package org.betacalc.core.distribution;

import org.betacalc.core.InvalidInputException;
import org.betacalc.core.internal.distribution.Require;

/** Distributions that have a given mean and sd within given bounds. */
public final class Bounded {
  private Bounded() {}

  /**
   * A beta between two bounds; a lognormal, gamma or Weibull that starts at one bound (mirrored, if
   * it is the upper one); or a normal that is cut off at either or both.
   *
   * @param lower minus infinity if there is none
   * @param upper infinity if there is none
   */
  public static Distribution withMoments(
      Family family, double mean, double sd, double lower, double upper) {
    Require.moments(mean, sd);
    Require.ordered(lower, upper);
    Require.inside(mean, lower, upper);
    int bounds = (Double.isFinite(lower) ? 1 : 0) + (Double.isFinite(upper) ? 1 : 0);
    return switch (family) {
      case BETA -> {
        if (bounds < 2) {
          throw new InvalidInputException("a beta distribution needs both bounds");
        }
        yield Beta.withMoments(mean, sd, lower, upper);
      }
      case NORMAL ->
          bounds == 0
              ? Normal.withMoments(mean, sd)
              : TruncatedNormal.withMoments(mean, sd, lower, upper);
      case LOGNORMAL, GAMMA, WEIBULL -> {
        if (bounds == 2) {
          throw new InvalidInputException(
              "a "
                  + family.label()
                  + " distribution has one bound; leave the other out, or use beta");
        }
        yield Double.isFinite(upper)
            ? new Affine(family.label(), family.withMoments(upper - mean, sd), upper, -1)
            : Affine.shifted(
                family.withMoments(mean - (bounds == 0 ? 0 : lower), sd), bounds == 0 ? 0 : lower);
      }
      default ->
          throw new InvalidInputException(
              "a "
                  + family.label()
                  + " distribution takes no bounds; use beta, normal, lognormal, gamma or weibull");
    };
  }
}
