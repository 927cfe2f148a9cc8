package org.betacalc.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betacalc.core.dependence.Conditional.marginal;
import static org.betacalc.core.distribution.Family.NORMAL;

import java.util.List;
import org.betacalc.core.dependence.Conditional;
import org.betacalc.core.dependence.PartialJoint;
import org.junit.jupiter.api.Test;

/** With normal blocks the partial joint distribution is multinormal, so β has a closed form. */
class PartialSearchTest {
  private static final Form FORM = Form.withDefaults();

  /**
   * Standard normal variables; the third has the correlation 0.6 with the second, 0.5 with the
   * first.
   */
  private static final PartialJoint PARTIAL =
      PartialJoint.withNormalCorrelation(
          List.of(
              marginal(NORMAL.withMoments(0, 1)),
              marginal(NORMAL.withMoments(0, 1)),
              Conditional.on(x -> NORMAL.withMoments(0.6 * x[1], 0.8), 1)),
          new double[][] {{1, 0, 0.5}, {0, 1, 0}, {0.5, 0, 1}});

  @Test
  void aLinearMarginOfEitherSign() {
    double beta = 6 / Math.sqrt(3 + 2 * 0.6 + 2 * 0.5);
    assertThat(FORM.solve(PARTIAL, x -> 6 - x[0] - x[1] - x[2]).nearest().beta())
        .isCloseTo(beta, within(1e-7));
    assertThat(FORM.solve(PARTIAL, x -> x[0] + x[1] + x[2] - 6).nearest().beta())
        .isCloseTo(-beta, within(1e-7));
  }

  @Test
  void aDesignPointOnAKink() {
    assertThat(FORM.solve(PARTIAL, x -> Math.max(3 - x[0], 3 - x[2])).nearest().beta())
        .isCloseTo(3 * Math.sqrt(2 / 1.5), within(1e-4));
  }

  @Test
  void impossibleAndCertainFailure() {
    assertThatThrownBy(() -> FORM.solve(PARTIAL, x -> 1 + x[2] * x[2]))
        .isInstanceOf(NoFailureException.class);
    assertThat(FORM.solve(PARTIAL, x -> -1 - x[2] * x[2]).failureProbability()).isEqualTo(1);
  }
}
