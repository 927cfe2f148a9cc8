package org.betacalc.core.dependence;

import java.util.Arrays;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.distribution.StandardNormal;

/**
 * A conditional variable whose CDF is cheap and whose inverse is numerical. Its derivative needs no
 * further inversion: ∂x/∂xⱼ = −(∂F/∂xⱼ)/f.
 */
public interface ImplicitConditional extends Conditional {
  /** ∂F/∂xⱼ at {@code value}, for each of the parents in turn; by default from differences. */
  default double[] cdfGradient(double[] x, double value, double[] sds) {
    double density = StandardNormal.density(given(x).toNormal(value));
    double[] gradient = Differences.byParents(this, x, sds, given -> given.toNormal(value));
    Arrays.setAll(gradient, j -> gradient[j] * density);
    return gradient;
  }

  @Override
  default double[] derivative(double[] x, double z, double[] sds) {
    Distribution distribution = given(x);
    double reciprocalDensity = distribution.slope(z) / StandardNormal.density(z);
    if (reciprocalDensity > 0) {
      double[] gradient = cdfGradient(x, distribution.fromNormal(z), sds);
      Arrays.setAll(gradient, j -> -gradient[j] * reciprocalDensity);
      if (Arrays.stream(gradient).allMatch(Double::isFinite)) {
        return gradient;
      }
    }
    // Inside a jump of F the value moves with the jump, which F's own derivative does not show.
    return Conditional.super.derivative(x, z, sds);
  }
}
