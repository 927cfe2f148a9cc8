package org.betacalc.core.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betacalc.core.ClosedForms.copies;
import static org.betacalc.core.ClosedForms.normals;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.ClosedForms;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.distribution.Exponential;
import org.betacalc.core.distribution.Lognormal;
import org.betacalc.core.distribution.Normal;
import org.betacalc.core.model.Response;
import org.junit.jupiter.api.Test;

class FixedRulesTest {
  private static final Map<Rule, Integer> DEGREES =
      Map.of(Rule.SIMPLEX, 2, Rule.AXES, 3, Rule.ROSENBLUETH, 3, Rule.AXES_AND_PAIRS, 5);

  @Property(seed = "1988", tries = 150)
  void eachRuleIsExactToItsDegree(@ForAll @IntRange(min = 1, max = 8) int n, @ForAll long seed) {
    var random = new Random(seed);
    DEGREES.forEach(
        (rule, degree) -> {
          int[] powers = new int[n];
          random.ints(1 + random.nextInt(degree), 0, n).forEach(i -> powers[i]++);
          assertExact(rule(rule), powers);
        });
  }

  @Property(seed = "1988", tries = 100)
  void gridsAreExactToTheirDegreeInEachVariable(
      @ForAll @IntRange(min = 1, max = 6) int points, @ForAll long seed) {
    assertExact(
        rule(Rule.TENSOR).withPoints(points), new Random(seed).ints(3, 0, 2 * points).toArray());
  }

  @Test
  void noRuleIsExactBeyondItsDegree() {
    DEGREES.forEach(
        (rule, degree) ->
            assertThat(rule(rule).rawMoment(normals(2), x -> x[0], degree + 1).value())
                .isNotCloseTo(normalMoment(degree + 1), within(0.1)));
  }

  @Test
  void theProductFormulaIsExactForAProduct() {
    var joint = copies(4, Lognormal.of(0, 0.1));
    var exact = Math.exp(0.04);
    MomentEstimate kurtosis =
        rule(Rule.PRODUCT).withPoints(9).estimate(joint, ClosedForms::product, Statistic.KURTOSIS);
    assertThat(kurtosis.value())
        .isCloseTo(
            Math.pow(exact, 4) + 2 * Math.pow(exact, 3) + 3 * exact * exact - 3, within(1e-9));
    assertThat(kurtosis.warnings()).isEmpty();
  }

  @Test
  void aLargeMeanCostsNoDigits() {
    var joint = copies(1, Normal.of(1e7, 1));
    for (Rule rule : List.of(Rule.PRODUCT, Rule.TENSOR, Rule.AUTO)) {
      assertThat(rule(rule).estimate(joint, x -> x[0], Statistic.KURTOSIS).value())
          .isCloseTo(3, within(1e-7));
    }
  }

  @Test
  void theProductFormulaSaysWhereItBreaksDown() {
    var joint = copies(2, Normal.of(100, 20));
    assertThat(rule(Rule.PRODUCT).estimate(joint, x -> 50 + x[0] - x[1], Statistic.SD).warnings())
        .singleElement()
        .asString()
        .contains("biased");
    for (double mean : new double[] {0, 2}) {
      assertThatThrownBy(
              () -> rule(Rule.PRODUCT).estimate(joint, x -> mean + x[0] - x[1], Statistic.SD))
          .isInstanceOf(AnalysisException.class)
          .hasMessageContaining("breaks down");
    }
  }

  @Test
  void rosenbluethUsesEachVariablesOwnSkewness() {
    var joint = Nataf.independent(List.of(Exponential.of(1, 0), Normal.of(5, 1)));
    MomentEstimate skewness =
        rule(Rule.ROSENBLUETH).estimate(joint, ClosedForms::sum, Statistic.SKEWNESS);
    assertThat(skewness.value()).isCloseTo(2 / Math.pow(2, 1.5), within(1e-10));
    assertThat(skewness.evaluations()).isEqualTo(4);
  }

  @Test
  void aNegativeVarianceIsAnError() {
    Response onAxes = x -> Math.pow(Arrays.stream(x).map(Math::abs).max().orElseThrow(), 8);
    assertThatThrownBy(() -> rule(Rule.AXES_AND_PAIRS).estimate(normals(10), onAxes, Statistic.SD))
        .isInstanceOf(AnalysisException.class)
        .hasMessageContaining("negative variance");
  }

  @Test
  void lowDegreesWarnForSkewnessAndKurtosis() {
    assertThat(rule(Rule.AXES).estimate(normals(2), x -> x[0], Statistic.SD).warnings()).isEmpty();
    for (Statistic shape : List.of(Statistic.SKEWNESS, Statistic.KURTOSIS)) {
      assertThat(rule(Rule.AXES).estimate(normals(2), x -> x[0], shape).warnings())
          .singleElement()
          .asString()
          .contains("degree 3");
    }
  }

  @Test
  void aPointWithoutAValueIsAnError() {
    assertThatThrownBy(
            () -> rule(Rule.TENSOR).estimate(normals(2), x -> Math.sqrt(x[0] + 1), Statistic.MEAN))
        .isInstanceOf(AnalysisException.class)
        .hasMessageContaining("3 of the 9 points");
  }

  @Test
  void tooManyPointsAreRefused() {
    for (Rule rule : List.of(Rule.TENSOR, Rule.ROSENBLUETH)) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> rule(rule).points(normals(70)))
          .withMessageContaining("too many");
    }
    assertThatIllegalArgumentException()
        .isThrownBy(() -> rule(Rule.PRODUCT).points(normals(2)))
        .withMessageContaining("no fixed weighted sum");
  }

  private static void assertExact(PointEstimates rule, int[] powers) {
    Response monomial =
        x ->
            ClosedForms.product(
                IntStream.range(0, x.length).mapToDouble(i -> Math.pow(x[i], powers[i])).toArray());
    double exact =
        ClosedForms.product(
            Arrays.stream(powers).mapToDouble(FixedRulesTest::normalMoment).toArray());
    double size =
        ClosedForms.product(
            Arrays.stream(powers).mapToDouble(p -> normalMoment(p + p % 2)).toArray());
    assertThat(rule.estimate(normals(powers.length), monomial, Statistic.MEAN).value())
        .as(Arrays.toString(powers))
        .isCloseTo(exact, within(1e-12 * size));
  }

  private static double normalMoment(int order) {
    return order < 2 ? 1 - order : (order - 1) * normalMoment(order - 2);
  }

  private static PointEstimates rule(Rule rule) {
    return PointEstimates.withDefaults().withRule(rule);
  }
}
