package org.betacalc.core.distribution;

/** The largest of n independent copies of a variable: F(x)ⁿ. */
public final class Maximum extends Numerical {
  private final Distribution base;
  private final double copies;

  private Maximum(Distribution base, double copies) {
    this.base = base;
    this.copies = copies;
  }

  /** For any n above 0; it need not be whole. */
  public static Maximum of(Distribution base, double n) {
    return new Maximum(base, Require.positive("the number of copies", n));
  }

  @Override
  public String name() {
    return "maximum of " + Require.text(copies) + " " + base.name();
  }

  @Override
  public double lower() {
    return base.lower();
  }

  @Override
  public double upper() {
    return base.upper();
  }

  @Override
  public double density(double x) {
    double below = cdf(x);
    return below == 0 ? 0 : copies * below * base.density(x) / base.cdf(x);
  }

  @Override
  public double cdf(double x) {
    return Math.exp(logCdf(x));
  }

  @Override
  public double survival(double x) {
    return -Math.expm1(logCdf(x));
  }

  /** −ln F is divided by n on the way to one copy. */
  @Override
  public double fromNormal(double z) {
    return base.fromNormal(ofOneCopy(z));
  }

  @Override
  public double slope(double z) {
    double one = ofOneCopy(z);
    return base.slope(one) * Hazard.slope(-z) / (copies * Hazard.slope(-one));
  }

  @Override
  public double momentLimit() {
    return base.momentLimit();
  }

  private double ofOneCopy(double z) {
    return -Hazard.inverse(Hazard.at(-z) / copies);
  }

  private double logCdf(double x) {
    double above = base.survival(x);
    return copies * (above < 0.5 ? Math.log1p(-above) : Math.log(base.cdf(x)));
  }
}
