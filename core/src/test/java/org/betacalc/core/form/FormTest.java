package org.betacalc.core.form;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betacalc.core.distribution.Family.LOGNORMAL;
import static org.betacalc.core.distribution.Family.NORMAL;
import static org.betacalc.core.distribution.Family.UNIFORM;
import static org.betacalc.core.form.Examples.standard;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.Deadline;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.model.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The search on plain functions, which tell it nothing of their kinks. */
class FormTest {
  private static final Form FORM = Form.withDefaults();

  static Stream<Arguments> hardSurfaces() {
    return Stream.of(
        surface("no slope at the origin", 2, sqrt(6), 2, x -> 3 - x[0] * x[1]),
        surface("no curvature either", 3, sqrt(12), 4, x -> 8 - x[0] * x[1] * x[2]),
        surface("a saddle on the axis", 2, sqrt(2.75), 2, x -> 3 - x[0] - x[1] * x[1]),
        surface("one variable, two ways", 1, 3, 2, x -> 9 - x[0] * x[0]),
        surface("a steep wall", 2, 3, 1, x -> Math.exp(15) - Math.exp(5 * x[0])),
        surface("a long decay", 2, 4, 1, x -> Math.exp(-5 * x[0]) - Math.exp(-20)),
        surface("a small island", 2, 4.8, 1, x -> Math.hypot(x[0] - 3, x[1] - 4) - 0.2),
        surface("a ridge", 2, 3, 1, x -> 3 - x[1] + Math.abs(x[0])),
        surface("a corner", 2, 5, 1, x -> Math.max(3 - x[0], 40 - 10 * x[1])),
        surface("a jump", 2, sqrt(13), 1, x -> (x[0] < 2 ? 9 : 3) - x[1]),
        surface("a plateau", 3, 5 / sqrt(3), 1, x -> x[0] + x[1] + x[2] < 5 ? 1 : -1),
        surface("a plateau at 0", 2, 3, 1, x -> Math.max(0, 3 - x[0])),
        surface("a failing plateau at 0", 2, -3, 1, x -> Math.max(0, x[0] - 3)),
        surface(
            "ripples", 2, 2.99 / sqrt(2), 1, x -> 3 - x[0] - x[1] + 0.01 * Math.sin(900 * x[0])),
        surface("a sliver before an error", 2, 2.9975, 1, x -> sqrt(x[0] + 3) - 0.05),
        surface("the origin fails", 2, -sqrt(2), 1, x -> x[0] + x[1] - 2),
        surface("the origin is on it", 2, 0, 1, x -> x[0] - x[1]),
        surface("far out", 2, 30, 1, x -> 30 - x[0]),
        surface("a hundred variables", 100, 4, 1, x -> 40 - Arrays.stream(x).sum()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource
  void hardSurfaces(String name, int dimension, double beta, int points, Response margin) {
    FormResult result = FORM.solve(standard(dimension), margin);
    assertThat(result.nearest().beta()).isCloseTo(beta, within(1e-4));
    assertThat(result.designPoints()).hasSize(points);
    assertThat(result.warnings()).isEmpty();
  }

  private static Arguments surface(String name, int n, double beta, int points, Response margin) {
    return arguments(name, n, beta, points, margin);
  }

  @Test
  void onStepsTheNearestCornerCounts() {
    DesignPoint point = FORM.solve(standard(2), x -> 4 - Math.rint(x[0]) - x[1]).nearest();
    assertThat(point.u()).containsExactly(new double[] {1.5, 2}, within(1e-4));
    assertThat(point.isSmooth()).isFalse();
  }

  @Test
  void lognormalsOfAnySizeHaveAClosedForm() {
    var joint =
        Nataf.independent(
            List.of(
                LOGNORMAL.withMoments(2e11, 2e10),
                LOGNORMAL.withMoments(1e-5, 1e-6),
                LOGNORMAL.withMoments(1e6, 1e5)));
    DesignPoint point = FORM.solve(joint, x -> x[0] * x[1] - x[2]).nearest();
    double variance = Math.log(1.01);
    assertThat(point.beta())
        .isCloseTo((Math.log(2) - variance / 2) / sqrt(3 * variance), within(1e-9));
    assertThat(point.alpha())
        .containsExactly(new double[] {-0.57735, -0.57735, 0.57735}, within(1e-5));
    assertThat(point.isSmooth()).isTrue();
  }

  @Test
  void impossibleFailureIsAnErrorEvenWhereTheBoundsTouch() {
    for (double largestLoad : new double[] {9, 10}) {
      var joint = Nataf.independent(List.of(UNIFORM.of(10, 12), UNIFORM.of(3, largestLoad)));
      assertThatThrownBy(() -> FORM.solve(joint, x -> x[0] - x[1]))
          .isInstanceOf(NoFailureException.class)
          .hasMessageContaining("no failure was found");
    }
  }

  @Test
  void certainFailureHasAProbabilityButNoDesignPoint() {
    var joint = Nataf.independent(List.of(UNIFORM.of(10, 12), UNIFORM.of(3, 9)));
    FormResult result = FORM.solve(joint, x -> x[1] - x[0]);
    assertThat(result.failureProbability()).isEqualTo(1);
    assertThat(result.generalized().failureProbability()).isEqualTo(1);
    assertThatThrownBy(result::nearest).hasMessageContaining("failure is certain");
  }

  @Test
  void aRegionWithoutValuesIsReported() {
    FormResult beside = FORM.solve(standard(2), x -> 3 - x[0] + 0 * sqrt(x[1] + 2));
    assertThat(beside.nearest().beta()).isCloseTo(3, within(1e-9));
    assertThat(beside.warnings()).singleElement().asString().contains("roughly 2e-02");

    FormResult atOrigin = FORM.solve(standard(2), x -> 4 - x[0] + 0 * sqrt(x[1] - 3));
    assertThat(atOrigin.nearest().beta()).isCloseTo(5, within(1e-4));
    assertThat(atOrigin.warnings()).singleElement().asString().contains("at the medians");

    assertThatThrownBy(() -> FORM.solve(standard(1), x -> 1 + sqrt(x[0] + 2)))
        .hasMessageContainingAll("no failure was found", "gives an error");
    assertThatThrownBy(() -> FORM.solve(standard(1), x -> Double.NaN))
        .hasMessageContaining("no value");
  }

  @Test
  void aLocalSearchStaysWithItsStartAndShowsItsSteps() {
    Response margin = x -> (3 - x[0]) * (4 + x[0]);
    FormResult result = FORM.solveLocally(standard(2), margin, new double[] {-3, 1});
    assertThat(result.nearest().u()).containsExactly(new double[] {-4, 0}, within(1e-8));
    assertThat(result.steps().get(0).x()).containsExactly(-3, 1);
    assertThat(result.steps().get(0).margin()).isEqualTo(6);
    assertThat(result.steps().get(result.steps().size() - 1).margin()).isCloseTo(0, within(1e-8));
  }

  @Test
  void aSearchThatIsCutShortIsAnError() {
    Form late = FORM.withDeadline(Deadline.after(Duration.ZERO));
    assertThatThrownBy(() -> late.solve(standard(2), x -> 3 - x[0]))
        .isInstanceOfSatisfying(
            AnalysisException.class,
            e -> assertThat(e.reason()).isEqualTo(AnalysisException.Reason.OUT_OF_TIME));
  }

  @Test
  void severalSafeRegionsUniteWhenTheOriginFails() {
    Reliability overAll = FORM.solve(standard(1), x -> x[0] * x[0] - 4).generalized();
    assertThat(overAll.failureProbability()).isCloseTo(0.9544997361, within(1e-9));
  }

  @Test
  void secondMomentIndexOfALinearMarginIsCornells() {
    var space =
        Fosm.space(
            new double[] {200, 100}, new double[] {20, 25}, new double[][] {{1, 0.3}, {0.3, 1}});
    assertThat(FORM.solve(space, x -> x[0] - x[1]).nearest().beta())
        .isCloseTo(100 / sqrt(400 + 625 - 2 * 0.3 * 500), within(1e-9));
  }

  @Test
  void anUnusedVariableHasNoImportanceEvenIfCorrelated() {
    var joint =
        Nataf.of(
            List.of(NORMAL.withMoments(0, 1), NORMAL.withMoments(0, 1)),
            new double[][] {{1, 0.6}, {0.6, 1}});
    DesignPoint point = FORM.solve(joint, x -> 3 - x[1]).nearest();
    assertThat(point.x()).containsExactly(new double[] {1.8, 3}, within(1e-8));
    assertThat(point.importance()).containsExactly(new double[] {0, 1}, within(1e-8));
  }
}
