package org.betacalc.sheets.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.betacalc.sheets.TestBook;
import org.junit.jupiter.api.Test;

/** The papers' examples with conditional variables, as formulas. */
class ConditionalFormTest {
  /** A2 and A3 are exponential with P(A2 > a, A3 > b) = exp(−a − b − ab). */
  private final TestBook book =
      new TestBook()
          .set("C3", 1)
          .set("D3", "=1-(1+C3)*EXP(-C3*(1+A2))")
          .set("A2", "=RV(\"exponential\";1;1)")
          .set("A3", "=RV_CDF(D3;C3;0)")
          .set("B1", "=5-A2-A3");

  @Test
  void rosenblatt() {
    assertThat(book.eval("=FORM_BETA(B1)")).isCloseTo(2.2788238, within(1e-6));
    assertThat(book.eval("=FORM_BETA(B1;2)")).isCloseTo(2.4152094, within(1e-6));
    assertThat(book.eval("=FORM_BETA_GEN(B1)")).isCloseTo(2.0705603, within(1e-6));
    assertThat(book.eval("=FORM_ALPHA(B1;A2)")).isCloseTo(0.42494906, within(1e-5));
    assertThat(book.eval("=FORM_POINT(B1;A3)")).isCloseTo(4.8179668, within(1e-5));
    assertThat(book.eval("=FOSM_BETA(B1)"))
        .isCloseTo(3 / Math.sqrt(2 - 2 * 0.40365264), within(1e-4));
  }

  @Test
  void partialJointDistribution() {
    book.row("F1", "X1", "X2", 0.3).row("F2", "X1", "X3", -0.2);
    book.set("A1", "=RV(\"lognormal\";5;1;\"X1\";F1:H2)")
        .set("A2", "=RV(\"exponential\";1;1;\"X2\";F1:H2)")
        .set("A3", "=RV_CDF(D3;C3;0;;\"X3\";F1:H2)")
        .set("B1", "=A1-A2-A3");
    assertThat(book.eval("=FORM_BETA(B1)")).isCloseTo(1.9870555, within(1e-5));
    assertThat(book.eval("=FORM_BETA(B1;2)")).isCloseTo(2.5080932, within(1e-5));
    assertThat(book.eval("=FORM_BETA_GEN(B1)")).isCloseTo(1.8881256, within(1e-4));
    assertThat(book.eval("=FORM_ALPHA(B1;A3)")).isCloseTo(-0.94254637, within(1e-4));
    assertThat(book.error("=SORM_BETA(B1)")).contains("no joint distribution");
    assertThat(book.error("=SYSTEM_BETA(B1;\"series\")")).contains("no joint distribution");
  }

  @Test
  void anUncertainMeanHasASensitivityOfItsOwn() {
    book.set("A2", "=RV(\"normal\";10;3)").set("A3", "=RV(\"normal\";A2;4)").set("B1", "=A3+5");
    assertThat(book.eval("=FORM_ALPHA(B1;A2)")).isCloseTo(0.6, within(1e-7));
    assertThat(book.eval("=FORM_ALPHA(B1;A3)")).isCloseTo(0.8, within(1e-7));
  }
}
