package org.betacalc.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.betacalc.core.distribution.StandardNormal.cdf;
import static org.betacalc.core.distribution.StandardNormal.density;
import static org.betacalc.core.form.Examples.standard;

import org.betacalc.core.model.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SormTest {
  private static final Sorm BREITUNG = Sorm.withDefaults();
  private static final Response PARABOLOID = x -> 3 - x[0] + 0.1 * x[1] * x[1] - 0.05 * x[2] * x[2];

  @Test
  void breitungOnAParaboloid() {
    DesignPoint point = Form.withDefaults().solve(standard(3), PARABOLOID).nearest();
    assertThat(BREITUNG.curvatures(standard(3), PARABOLOID, point))
        .containsExactly(new double[] {-0.1, 0.2}, within(1e-5));
    assertThat(BREITUNG.solve(standard(3), PARABOLOID).failureProbability())
        .isCloseTo(cdf(-3) / Math.sqrt(1.6 * 0.7), withinPercentage(0.01));
  }

  @ParameterizedTest
  @EnumSource
  void aFailingOriginGivesTheComplement(SormFormula formula) {
    Sorm sorm = BREITUNG.withFormula(formula);
    assertThat(sorm.solve(standard(3), x -> -PARABOLOID.value(x)).beta())
        .isCloseTo(-sorm.solve(standard(3), PARABOLOID).beta(), within(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void anUnusedVariableChangesNothing(SormFormula formula) {
    Sorm sorm = BREITUNG.withFormula(formula);
    assertThat(sorm.solve(standard(5), PARABOLOID).beta())
        .isCloseTo(sorm.solve(standard(3), PARABOLOID).beta(), within(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void twoOppositePlanesAddUp(SormFormula formula) {
    Reliability both = BREITUNG.withFormula(formula).solve(standard(2), x -> 9 - x[0] * x[0]);
    assertThat(both.failureProbability()).isCloseTo(2 * cdf(-3), withinPercentage(1e-4));
  }

  @Test
  void theSphereIsExactForABall() {
    Response ball = x -> (x[0] - 5) * (x[0] - 5) + x[1] * x[1] + x[2] * x[2] - 4;
    double exact = cdf(-3) - cdf(-7) - (density(3) - density(7)) / 5;
    assertThat(
            BREITUNG.withFormula(SormFormula.SPHERE).solve(standard(3), ball).failureProbability())
        .isCloseTo(exact, withinPercentage(1e-3));
  }

  @Test
  void refusesWhatItsFormulaDoesNotCover() {
    Response hollow = x -> 3 - x[0] - 0.15 * x[1] * x[1];
    assertThatThrownBy(() -> BREITUNG.withFormula(SormFormula.TVEDT).solve(standard(2), hollow))
        .hasMessageContaining("'tvedt' does not hold for the curvature -0.300");
    assertThatThrownBy(() -> BREITUNG.solve(standard(2), x -> 9 - x[0] * x[0] - x[1] * x[1]))
        .hasMessageContaining("does not hold");
    assertThatThrownBy(() -> BREITUNG.solve(standard(2), x -> 3 - x[0] + Math.abs(x[1])))
        .hasMessageContaining("kink");
    assertThatThrownBy(
            () -> BREITUNG.solve(standard(2), x -> 3 - x[0] + 1e-4 * Math.sin(2e3 * x[1])))
        .hasMessageContaining("ripple");
    assertThatThrownBy(() -> BREITUNG.solve(standard(2), x -> 1 + x[0] * x[0]))
        .isInstanceOf(NoFailureException.class);
  }
}
