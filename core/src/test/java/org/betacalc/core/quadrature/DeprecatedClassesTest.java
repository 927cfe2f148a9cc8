package org.betacalc.core.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.betacalc.core.Deadline;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.distribution.Normal;
import org.betacalc.core.distribution.NormalRule;
import org.betacalc.core.internal.algebra.Vectors;
import org.junit.jupiter.api.Test;

/** The classes that were public by accident still do their work. */
@SuppressWarnings("deprecation")
class DeprecatedClassesTest {
  @Test
  void adaptiveQuadratureIntegratesAcrossAKink() {
    AdaptiveQuadrature quadrature =
        AdaptiveQuadrature.over(
                -1,
                2,
                1,
                points ->
                    Arrays.stream(points)
                        .mapToObj(x -> new double[] {Math.abs(x)})
                        .toArray(double[][]::new))
            .refine(integral -> new double[] {1e-10}, 200);

    assertThat(quadrature.integral()[0]).isCloseTo(2.5, within(1e-10));
    assertThat(quadrature.error()[0]).isLessThan(1e-10);
    assertThat(Vectors.dot(quadrature.weights(), quadrature.nodes())).isCloseTo(1.5, within(1e-12));
  }

  @Test
  void sobolNormalsGiveAMeanWithItsError() {
    var joint = Nataf.independent(List.of(Normal.of(3, 2), Normal.of(5, 1)));
    var response = new StandardResponse(joint, x -> x[0] * x[0] + x[1], Deadline.none());
    SobolNormals.Batch[] copies =
        new SobolNormals(response.dimension(), 8, SobolNormals.spreadFor(2)).next(1024);
    var sums = new ReplicatedSums(8, 1);
    for (int copy = 0; copy < copies.length; copy++) {
      double[] weights = copies[copy].weights();
      sums.add(
          copy,
          new double[] {Vectors.dot(weights, response.at(copies[copy].columns()))},
          Arrays.stream(weights).sum());
    }

    assertThat(sums.error()[0]).isLessThan(0.05);
    assertThat(sums.integral()[0]).isCloseTo(18, within(sums.error()[0]));
    assertThat(response.evaluations()).isEqualTo(8 * 1024);
    assertThat(response.along(new double[] {0, 0}, new double[] {1, 0}, 1)[0])
        .isCloseTo(30, within(1e-12));
  }

  @Test
  void aNormalRuleGivesTheMomentsOfALognormal() {
    NormalRule rule = NormalRule.fittedTo(Math::exp);

    assertThat(rule.mean()).isCloseTo(Math.exp(0.5), within(1e-10));
    assertThat(rule.sd()).isCloseTo(Math.sqrt(Math.E * (Math.E - 1)), within(1e-10));
    assertThat(rule.expectation((z, value) -> z * value)).isCloseTo(Math.exp(0.5), within(1e-10));
    assertThat(rule.value(7)).isEqualTo(Math.exp(rule.node(7)));
    assertThat(IntStream.range(0, rule.size()).mapToDouble(rule::weight).sum())
        .isCloseTo(1, within(1e-12));
  }
}
