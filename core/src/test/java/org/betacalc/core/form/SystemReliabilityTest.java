package org.betacalc.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betacalc.core.distribution.StandardNormal.cdf;
import static org.betacalc.core.form.Examples.standard;

import java.util.List;
import org.betacalc.core.model.Response;
import org.junit.jupiter.api.Test;

class SystemReliabilityTest {
  private static final SystemReliability SYSTEM = SystemReliability.withDefaults();

  @Test
  void aSeriesSystemUsesEveryDesignPointOfEveryMargin() {
    List<Response> margins = List.of(x -> 9 - x[0] * x[0], x -> 2.5 - x[1]);
    double exact = 1 - (1 - 2 * cdf(-3)) * cdf(2.5);
    assertThat(SYSTEM.series(standard(2), margins).failureProbability())
        .isCloseTo(exact, withinPercentage(1e-5));
    ProbabilityBounds bounds = SYSTEM.seriesBounds(standard(2), margins);
    assertThat(bounds.lower()).isCloseTo(exact, withinPercentage(1e-5));
    assertThat(bounds.upper()).isCloseTo(exact, withinPercentage(1e-5));
  }

  @Test
  void marginsThatNeverOrAlwaysFail() {
    Response never = x -> 1 + x[0] * x[0];
    Response always = x -> -1 - x[0] * x[0];
    Response plain = x -> 3 - x[1];
    Reliability series = SYSTEM.series(standard(2), List.of(never, plain));
    assertThat(series.beta()).isCloseTo(3, within(1e-8));
    assertThat(series.warnings()).singleElement().asString().contains("margin 1");
    assertThat(SYSTEM.series(standard(2), List.of(always, plain)).failureProbability())
        .isEqualTo(1);
    assertThat(SYSTEM.parallel(standard(2), List.of(always, plain)).beta())
        .isCloseTo(3, within(1e-6));
    assertThatThrownBy(() -> SYSTEM.parallel(standard(2), List.of(never, plain)))
        .isInstanceOf(NoFailureException.class);
    assertThatThrownBy(() -> SYSTEM.series(standard(2), List.of(never)))
        .isInstanceOf(NoFailureException.class);
  }

  @Test
  void aParallelSystemOfPlanesIsExactWhicheverAreActive() {
    for (double second : new double[] {3, -1}) {
      for (double first : new double[] {2, -0.5}) {
        List<Response> margins = List.of(x -> first - x[0], x -> 1e6 * (second - x[1]));
        assertThat(SYSTEM.parallel(standard(2), margins).failureProbability())
            .isCloseTo(cdf(-first) * cdf(-second), withinPercentage(1e-4));
      }
    }
  }

  @Test
  void aParallelSystemIsLinearisedAtTheJointDesignPoint() {
    // The second margin is the plane x₂ = 2 wherever the first fails, but not at its own design
    // point.
    List<Response> margins =
        List.of(x -> 3 - x[0], x -> 2 - x[1] + 0.1 * Math.pow(Math.max(0, 2.5 - x[0]), 3));
    assertThat(SYSTEM.parallel(standard(2), margins).failureProbability())
        .isCloseTo(cdf(-3) * cdf(-2), withinPercentage(1e-3));
  }

  @Test
  void aParallelSystemAddsUpItsCorners() {
    List<Response> margins = List.of(x -> 4 - x[0] * x[0], x -> 2 - x[1]);
    assertThat(SYSTEM.parallel(standard(2), margins).failureProbability())
        .isCloseTo(2 * cdf(-2) * cdf(-2), withinPercentage(0.5));
  }
}
