package org.betacalc.core.moments;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.Deadline;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.internal.quadrature.SobolPoints;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;

/**
 * E[Gᵏ] ≈ G₀ᵏ Πᵢ Σⱼ wⱼ (Gᵢ(zⱼ)/G₀)ᵏ (Zhou and Nowak, eq. 20). A few more points, off the axes, show
 * how far the response is from the product that the formula takes it for.
 */
final class ProductFormula {
  private static final int CHECKS = 32;
  private static final double DOUBTFUL_MISFIT = 0.1;
  private static final double USELESS_MISFIT = 1;

  /** Central moments come from raw ones here, which takes far more digits than a double has. */
  private static final MathContext DIGITS = new MathContext(80);

  private final int n;
  private final double[] nodes;
  private final double[] weights;

  /** For each variable and checking point, the index of its node. */
  private final int[][] checks;

  /** At the centre, then along each axis, then at the checking points. */
  private final double[] values;

  ProductFormula(JointDistribution joint, Response response, int points, Deadline deadline) {
    n = joint.dimension();
    nodes = Concentrations.standardNormal(points).locations();
    weights = Concentrations.standardNormal(points).probabilities();
    int count = WeightedPoints.requireAffordable(axisIndex(n, 0) + CHECKS, n, "use fewer points");
    double[][] spread = new SobolPoints(n, 1, 1).next(CHECKS)[0].columns();
    double[][] standard = new double[n][count];
    checks = new int[n][];
    for (int i = 0; i < n; i++) {
      System.arraycopy(nodes, 0, standard[i], axisIndex(i, 0), points);
      checks[i] = Arrays.stream(spread[i]).mapToInt(this::nodeFor).toArray();
      for (int check = 0; check < CHECKS; check++) {
        standard[i][axisIndex(n, check)] = nodes[checks[i][check]];
      }
    }
    values =
        WeightedPoints.mapped(joint, standard, new double[count], deadline)
            .values(response, deadline);
  }

  MomentEstimate estimate(Statistic statistic) {
    List<String> warnings = warnings();
    double[] raw = {rawMoment(1).doubleValue(), rawMoment(2).doubleValue()};
    BigDecimal centre = new BigDecimal(Double.isFinite(raw[0]) ? raw[0] : 0);
    var powers = new Powers(statistic, raw[0], Math.sqrt(raw[1]));
    double[] sums = new double[powers.size()];
    for (int order = 0; order <= powers.order(); order++) {
      BigDecimal central = BigDecimal.ZERO;
      long binomial = 1;
      for (int k = 0; k <= order; k++) {
        BigDecimal factor = centre.negate().pow(order - k).multiply(BigDecimal.valueOf(binomial));
        central = central.add(rawMoment(k).multiply(factor));
        binomial = binomial * (order - k) / (k + 1);
      }
      sums[order] = central.doubleValue() / Math.pow(powers.spread(), order);
    }
    return new MomentEstimate(powers.value(sums), values.length, warnings);
  }

  private BigDecimal rawMoment(int k) {
    BigDecimal centre = new BigDecimal(values[0]);
    BigDecimal moment = centre.pow(k, DIGITS);
    for (int i = 0; i < n; i++) {
      BigDecimal sum = BigDecimal.ZERO;
      BigDecimal total = BigDecimal.ZERO;
      for (int j = 0; j < nodes.length; j++) {
        BigDecimal ratio = new BigDecimal(values[axisIndex(i, j)]).divide(centre, DIGITS);
        sum = sum.add(ratio.pow(k, DIGITS).multiply(new BigDecimal(weights[j])));
        total = total.add(new BigDecimal(weights[j]));
      }
      moment = moment.multiply(sum).divide(total, DIGITS);
    }
    return moment;
  }

  private List<String> warnings() {
    double misfit = misfit();
    if (values[0] == 0 || !(misfit <= USELESS_MISFIT)) {
      throw new AnalysisException(
          AnalysisException.Reason.NOT_APPLICABLE,
          "the product formula breaks down here: the result is near 0 at the medians, or far from"
              + " a product of one-variable factors; use the rule \"auto\"");
    }
    return misfit <= DOUBTFUL_MISFIT
        ? List.of()
        : List.of(
            "the product formula is biased here: the result differs from a product of one-variable"
                + " factors by "
                + Math.round(100 * misfit)
                + "% of its spread; use the rule \"auto\"");
  }

  private double misfit() {
    double missed = 0;
    double spread = 0;
    for (int check = 0; check < CHECKS; check++) {
      double product = 1;
      for (int i = 0; i < n; i++) {
        product *= values[axisIndex(i, checks[i][check])] / values[0];
      }
      double actual = values[axisIndex(n, check)] / values[0];
      missed += (product - actual) * (product - actual);
      spread += (actual - 1) * (actual - 1);
    }
    return Math.sqrt(missed / (spread + 1e-24));
  }

  private int nodeFor(double z) {
    double probability = StandardNormal.cdf(z) - weights[0];
    int j = 0;
    while (probability > 0 && j + 1 < nodes.length) {
      probability -= weights[++j];
    }
    return j;
  }

  private int axisIndex(int axis, int node) {
    return 1 + axis * nodes.length + node;
  }
}
