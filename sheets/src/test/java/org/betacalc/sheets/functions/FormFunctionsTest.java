package org.betacalc.sheets.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.sheets.TestBook;
import org.betacalc.sheets.workbook.Value;
import org.junit.jupiter.api.Test;

class FormFunctionsTest {
  private static final double SD = Math.sqrt(20 * 20 + 25 * 25);
  private static final double BETA = 100 / SD;
  private static final double DESIGN = 200 - 400 * BETA / SD;

  private final TestBook book =
      new TestBook()
          .row("A2", "R", "normal", 200, 20, "=RV(B2;C2;D2;A2)")
          .row("A3", "S", "normal", 100, 25, "=RV(B3;C3;D3;A3)")
          .row("A4", "T", "lognormal", 10, 5, "=RV(B4;C4;D4;A4)")
          .set("E5", "=E2-E3");

  @Test
  void theDesignPointOfResistanceLessLoad() {
    assertThat(book.eval("=FORM_BETA(E5)")).isCloseTo(BETA, within(1e-10));
    assertThat(book.eval("=FORM_PF(E5)")).isCloseTo(StandardNormal.cdf(-BETA), within(1e-12));
    assertThat(book.eval("=FORM_POINT(E5;E3)")).isCloseTo(DESIGN, within(1e-7));
    assertThat(book.eval("=FORM_ALPHA(E5;E2)")).isCloseTo(20 / SD, within(1e-10));
    assertThat(book.eval("=FORM_ALPHA(E5;E3)")).isCloseTo(-25 / SD, within(1e-10));
    assertThat(book.eval("=FORM_FACTOR(E5;E2)")).isCloseTo(200 / DESIGN, within(1e-9));
    assertThat(book.eval("=FORM_FACTOR(E5;E3)")).isCloseTo(DESIGN / 100, within(1e-9));
    assertThat(book.set("E6", "=FORM_BETA(E5)").why("E6")).isEqualTo("OK");
  }

  @Test
  void aLoadWithAMinusSignHasTheSameFactor() {
    book.set("C3", -100).set("E5", "=E2+E3");
    assertThat(book.eval("=FORM_FACTOR(E5;E3)")).isCloseTo(DESIGN / 100, within(1e-9));
    assertThat(book.set("C3", 0).error("=FORM_FACTOR(E5;E3)")).contains("E3", "use FORM_POINT");
  }

  @Test
  void tablesHaveARowForEachVariableOrStep() {
    List<List<Value>> table = book.call("=FORM_TABLE(E5)").rows();
    assertThat(table).hasSize(3);
    assertThat(table.get(2)).startsWith(Value.of("S")).endsWith(Value.of("E3"));
    double[] numbers = table.get(2).subList(1, 6).stream().mapToDouble(this::number).toArray();
    assertThat(numbers)
        .containsExactly(
            new double[] {DESIGN, -25 / SD, 625 / (SD * SD), 100, DESIGN / 100}, within(1e-7));

    List<List<Value>> steps = book.call("=FORM_STEPS(E5)").rows();
    assertThat(steps.get(0)).map(Value::describe).hasSize(5).last().asString().contains("S");
    assertThat(steps.get(1)).map(this::number).containsExactly(0.0, 0.0, 100.0, 200.0, 100.0);
    assertThat(number(steps.get(steps.size() - 1).get(1))).isCloseTo(BETA, within(1e-10));
  }

  @Test
  void aVariableThatTheMarginDoesNotReallyUseChangesNothing() {
    for (String margin : List.of("=E2-E3", "=E2-E3+0*E4", "=E2-E3+E4-E4", "=IF(E4>-1;E2-E3;-1)")) {
      book.set("E5", margin);
      assertThat(book.eval("=FORM_BETA(E5)")).isCloseTo(BETA, within(1e-9));
      assertThat(book.eval("=SORM_BETA(E5)")).isCloseTo(BETA, within(1e-6));
      assertThat(book.eval("=FORM_ALPHA(E5;E4)")).isZero();
      assertThat(book.eval("=FORM_FACTOR(E5;E4)")).isEqualTo(1);
      assertThat(book.eval("=FORM_POINT(E5;E4)")).isCloseTo(10 / Math.sqrt(1.25), within(1e-6));
    }
  }

  @Test
  void aVariableWithoutScatterKeepsItsValue() {
    book.set("D2", 0);
    assertThat(book.eval("=FORM_BETA(E5)")).isCloseTo(4, within(1e-10));
    assertThat(book.eval("=FORM_POINT(E5;E2)")).isEqualTo(200);
    assertThat(book.eval("=FORM_ALPHA(E5;E2)")).isZero();
  }

  @Test
  void impossibleAndCertainFailure() {
    book.row("B2", "uniform", 11, 1 / Math.sqrt(3)).row("B3", "uniform", 6, Math.sqrt(3));
    for (String function : List.of("FORM_BETA", "FORM_PF", "FORM_BETA_GEN", "SORM_BETA")) {
      assertThat(book.error("=" + function + "(E5)")).contains("no failure was found");
    }
    book.set("E5", "=E3-E2");
    assertThat(book.eval("=FORM_PF(E5)")).isEqualTo(1);
    for (String function : List.of("FORM_BETA", "FORM_BETA_GEN", "SORM_BETA")) {
      assertThat(book.error("=" + function + "(E5)")).contains("failure is certain");
    }
  }

  @Test
  void furtherDesignPoints() {
    book.set("E5", "=MIN(E2-140;180-E3)").set("E6", "=FORM_BETA(E5)");
    assertThat(book.eval("=FORM_BETA(E5;2)")).isCloseTo(3.2, within(1e-9));
    assertThat(book.eval("=FORM_POINT(E5;E3;2)")).isCloseTo(180, within(1e-7));
    assertThat(book.eval("=FORM_ALPHA(E5;E3;2)")).isCloseTo(-1, within(1e-9));
    assertThat(book.eval("=SORM_BETA(E5;\"Tvedt\";2)")).isCloseTo(3.2, within(1e-6));
    double both = StandardNormal.quantile(StandardNormal.cdf(3) * StandardNormal.cdf(3.2));
    assertThat(book.eval("=FORM_BETA_GEN(E5)")).isCloseTo(both, within(1e-8));
    assertThat(book.eval("=SORM_BETA(E5)")).isCloseTo(both, within(1e-6));
    assertThat(book.why("E6")).contains("2 design points", "FORM_BETA_GEN");
    assertThat(book.error("=FORM_BETA(E5;3)")).contains("only 2 design points");
    assertThat(book.error("=FORM_BETA(E5;0)")).contains("whole number");
    assertThat(book.error("=SORM_BETA(E5;\"tvet\")")).contains("tvedt");
  }

  @Test
  void theSecondMomentIndexIgnoresTheDistributions() {
    book.set("B2", "lognormal").set("B3", "gumbel").row("G1", "R", "S", 0.3);
    book.set("E2", "=RV(B2;C2;D2;A2;G1:I1)").set("E3", "=RV(B3;C3;D3;A3;G1:I1)");
    assertThat(book.eval("=FOSM_BETA(E5)")).isCloseTo(100 / Math.sqrt(1025 - 300), within(1e-9));
  }

  @Test
  void systems() {
    book.set("G1", "=E2-140").set("G2", "=IF(E3<150;1;-1)");
    double first = StandardNormal.cdf(-3);
    double second = StandardNormal.cdf(-2);
    double either = first + second - first * second;
    assertThat(book.eval("=SYSTEM_BETA(G1:G3;\"Series\")"))
        .isCloseTo(-StandardNormal.quantile(either), within(1e-8));
    assertThat(book.eval("=SYSTEM_BETA(G1:G2;\"parallel\")"))
        .isCloseTo(-StandardNormal.quantile(first * second), within(1e-6));
    assertThat(book.call("=SYSTEM_BOUNDS(G1:G2)").rows().get(0))
        .hasSize(2)
        .allSatisfy(bound -> assertThat(number(bound)).isCloseTo(either, within(1e-10)));
    assertThat(book.error("=SYSTEM_BETA(G1:G2;\"paralel\")")).contains("parallel");
  }

  private double number(Value value) {
    return ((Value.Numeric) value).number();
  }
}
