package org.betacalc.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.betacalc.core.distribution.StandardNormal.cdf;
import static org.betacalc.core.distribution.StandardNormal.quantile;

import org.betacalc.extension.tooling.office.Book;
import org.junit.jupiter.api.Test;

/** The first and second order functions, typed into Calc. */
class DesignPointIT extends InCalc {
  private static final double SD = Math.hypot(20, 25);
  private static final double BETA = 100 / SD;

  @Test
  void everyFunctionOfOneMargin() {
    Book book = resistanceAndLoad();
    double design = 200 - 400 * BETA / SD;
    for (String index : new String[] {"FORM_BETA", "FORM_BETA_GEN", "FOSM_BETA", "SORM_BETA"}) {
      assertThat(eval(book, index + "(E5)")).as(index).isCloseTo(BETA, within(1e-6));
    }
    assertThat(eval(book, "FORM_PF(E5)")).isCloseTo(cdf(-BETA), within(1e-10));
    assertThat(eval(book, "FORM_POINT(E5;E2)")).isCloseTo(design, within(1e-6));
    assertThat(eval(book, "FORM_ALPHA(E5;E3)")).isCloseTo(-25 / SD, within(1e-8));
    assertThat(eval(book, "FORM_FACTOR(E5;E3)")).isCloseTo(design / 100, within(1e-8));
    assertThat(eval(book, "INDEX(FORM_STEPS(E5);3;2)")).isCloseTo(BETA, within(1e-8));
    book.setArray("A10:G12", "=FORM_TABLE(E5)");
    assertThat(book.text("A11")).isEqualTo("R");
    assertThat(book.number("C11")).isCloseTo(20 / SD, within(1e-8));
  }

  @Test
  void designQuestionsFollowAnEditAndLeaveTheInputAlone() {
    Book book = resistanceAndLoad().set("G1", "=FORM_SOLVE(E5;C2;3.8)");
    assertThat(book.number("G1")).isCloseTo(100 + 3.8 * SD, within(1e-6));
    assertThat(book.set("C3", 120).number("G1")).isCloseTo(120 + 3.8 * SD, within(1e-6));
    assertThat(eval(book, "FORM_SENSITIVITY(E5;C2)")).isCloseTo(1 / SD, within(1e-8));
    assertThat(book.number("C2")).isEqualTo(200);
  }

  @Test
  void twoWaysToFail() {
    Book book = resistanceAndLoad().set("F1", "=E2-140").set("F2", "=180-E3");
    double series = quantile(cdf(3) * cdf(3.2));
    assertThat(eval(book, "SYSTEM_BETA(F1:F2;\"series\")")).isCloseTo(series, within(1e-7));
    assertThat(eval(book, "SYSTEM_BETA(F1:F2;\"parallel\")"))
        .isCloseTo(-quantile(cdf(-3) * cdf(-3.2)), within(1e-6));
    assertThat(eval(book, "INDEX(SYSTEM_BOUNDS(F1:F2);1;2)"))
        .isCloseTo(cdf(-series), within(1e-10));

    book.set("E5", "=IF(AND(F1>0;F2>0);1;-1)");
    assertThat(eval(book, "FORM_BETA(E5;2)")).isCloseTo(3.2, within(1e-7));
    assertThat(eval(book, "FORM_BETA(E5)")).isCloseTo(3, within(1e-7));
    assertThat(book.why("H1")).contains("2 design points", "FORM_BETA_GEN");

    book.set("E5", "=MAX(F1:F2)");
    assertThat(eval(book, "FORM_BETA(E5)")).isCloseTo(Math.hypot(3, 3.2), within(1e-7));
    assertThat(refusal(book, "SORM_BETA(E5)")).contains("kink");
  }

  @Test
  void impossibleAndCertainFailure() {
    Book book = resistanceAndLoad();
    book.setRow("B2", "uniform", 11, "=1/SQRT(3)").setRow("B3", "uniform", 6, "=SQRT(3)");
    assertThat(refusal(book, "FORM_BETA(E5)")).contains("no failure was found");
    assertThat(refusal(book, "SORM_BETA(E5)")).contains("no failure was found");
    book.set("E5", "=E3-E2");
    assertThat(eval(book, "FORM_PF(E5)")).isEqualTo(1);
    assertThat(refusal(book, "FORM_BETA(E5)")).contains("failure is certain");
  }

  @Test
  void aVariableThatIsNotReallyUsedChangesNothing() {
    Book book = resistanceAndLoad().set("E4", "=RV(\"gumbel\";10;5)").set("E5", "=E2-E3+0*E4");
    assertThat(eval(book, "FORM_BETA(E5)")).isCloseTo(BETA, within(1e-9));
    assertThat(eval(book, "FORM_ALPHA(E5;E4)")).isZero();
  }

  @Test
  void aCurvatureForWhichTheFormulaDoesNotHold() {
    Book book = resistanceAndLoad().set("E5", "=3-(E2-200)/20-0.15*((E3-100)/25)^2");
    assertThat(refusal(book, "SORM_BETA(E5;\"tvedt\")")).contains("does not hold");
  }

  @Test
  void aSearchThatDoesNotConverge() {
    Book book = newBook();
    for (int row = 1; row <= 5; row++) {
      book.set("A" + row, "=RV(\"normal\";0;1)");
    }
    book.set("E5", "=5-A1-A2-MOD(1E9*A3;1)-MOD(1E9*A4*A5;1)");
    assertThat(refusal(book, "FORM_BETA(E5)")).contains("did not converge", "simulation");
    assertThat(book.error("H1")).isEqualTo(523);
  }

  @Test
  void theExamplesWithAConditionalVariable() {
    Book book = newBook().set("C3", 1).set("A2", "=RV(\"exponential\";1;1)");
    book.set("D3", "=1-(1+C3)*EXP(-C3*(1+A2))").set("A3", "=RV_CDF(D3;C3;0)").set("B1", "=5-A2-A3");
    assertThat(eval(book, "FORM_BETA(B1)")).isCloseTo(2.2788238, within(1e-6));
    assertThat(eval(book, "FORM_BETA(B1;2)")).isCloseTo(2.4152094, within(1e-6));

    book.setRow("E5", "X1", "X2", 0.3).setRow("E6", "X1", "X3", -0.2);
    book.set("A1", "=RV(\"lognormal\";5;1;\"X1\";E5:G6)")
        .set("A2", "=RV(\"exponential\";1;1;\"X2\";E5:G6)")
        .set("A3", "=RV_CDF(D3;C3;0;;\"X3\";E5:G6)")
        .set("B1", "=A1-A2-A3");
    assertThat(eval(book, "FORM_BETA(B1)")).isCloseTo(1.9870555, within(1e-5));
    assertThat(eval(book, "FORM_BETA(B1;2)")).isCloseTo(2.5080932, within(1e-5));
  }

  @Test
  void whyWarnsWhenSimulationDisagrees() {
    Book book = resistanceAndLoad().set("E5", "=2-(E3-100)/25+256*((E2-200)/20)^4");
    assertThat(eval(book, "FORM_BETA(E5)")).isCloseTo(2, within(1e-7));
    assertThat(book.why("H1")).contains("a quick simulation gives beta = 2.7", "SIM_BETA");
  }

  private Book resistanceAndLoad() {
    return newBook()
        .setRow("A2", "R", "normal", 200, 20, "=RV(B2;C2;D2;A2)")
        .setRow("A3", "S", "normal", 100, 25, "=RV(B3;C3;D3;A3)")
        .set("E5", "=E2-E3");
  }

  private static double eval(Book book, String formula) {
    return book.set("H1", "=" + formula).number("H1");
  }

  private static String refusal(Book book, String formula) {
    assertThat(book.set("H1", "=" + formula).error("H1")).as(formula).isNotZero();
    return book.why("H1");
  }
}
