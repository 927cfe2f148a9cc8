package org.betacalc.sheets.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.betacalc.sheets.TestBook;
import org.betacalc.sheets.workbook.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckFunctionsTest {
  /** Of R − S with R = N(200, 20) and S = N(100, 25). */
  private static final double BETA = 100 / Math.hypot(20, 25);

  private final TestBook book =
      new TestBook().set("A1", "=RV(\"normal\";200;20)").set("A2", "=RV(\"normal\";100;25)");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=A1/PARTIAL_FACTOR(1.15)-PARTIAL_FACTOR(1.5)*A2",
        "=CHECK_MARGIN(1;PARTIAL_FACTOR(C1)*A2/A1)",
        "=A1-SUMPRODUCT(PARTIAL_FACTOR(C1:C2);D1:D2)",
        "=A1-A2*PARTIAL_FACTOR(IF(A2>50;1.5;1.35))",
        "=IF(PARTIAL_FACTOR(C1)>1;A1-2*A2;A1-A2)",
        "=MODEL_INSTEAD(175;A1)-A2",
        "=MODEL_INSTEAD(A1-2*A2;A1-A2)",
        "=MODEL_FIXED(A2/100)*A1-A2",
        "=MODEL_FIXED(PARTIAL_FACTOR(C1)*A2/150)*A1-A2",
        "=IF(MODEL_FIXED(IF(A2>90;\"large\";\"small\"))=\"large\";A1;A1/2)-A2",
        "=A1-MODEL_SOLVED(E1;E2;E1)"
      })
  void theModelIsThePlainMarginAndNothingIsAmiss(String margin) {
    book.set("C1", 1.5).set("C2", 1.35).set("D1", "=A2/4").set("D2", "=3*A2/4");
    book.set("E1", 150).set("E2", "=E1-PARTIAL_FACTOR(C1)*A2");
    book.set("B1", margin).set("B2", "=FORM_BETA(B1)");
    assertThat(book.number("B2")).isCloseTo(BETA, within(1e-6));
    assertThat(book.why("B2")).isEqualTo("OK");
  }

  @Test
  void theSheetKeepsItsFactors() {
    book.set("E1", 1).set("E2", "=E1-PARTIAL_FACTOR(1.5)*A2");
    assertThat(book.eval("=MODEL_SOLVED(E1;E2;E1)")).isCloseTo(150, within(1e-9));
    assertThat(book.eval("=CHECK_MARGIN(A1/PARTIAL_FACTOR(1.25);MODEL_INSTEAD(120;A2))"))
        .isEqualTo(40);
  }

  @Test
  void aFactorInAParameterIsLeftOutToo() {
    book.set("A2", "=RV(\"normal\";PARTIAL_FACTOR(1.5)*100;25)").set("B1", "=A1-A2");
    assertThat(book.number("B1")).isEqualTo(50);
    assertThat(book.eval("=FORM_BETA(B1)")).isCloseTo(BETA, within(1e-6));
  }

  @Test
  void aPartialFactorIsTakenAgainstTheNominalValue() {
    double design = 200 - 20 * BETA * 20 / Math.hypot(20, 25);
    book.set("A3", "=MODEL_INSTEAD(175;A1)").set("B1", "=A3-A2");
    assertThat(book.eval("=FORM_FACTOR(B1;A3)")).isCloseTo(175 / design, within(1e-6));
    book.set("A3", "=MODEL_INSTEAD(175;RV(\"normal\";200;20))");
    assertThat(book.eval("=INDEX(FORM_TABLE(B1);3;6)")).isCloseTo(175 / design, within(1e-6));
  }

  @Test
  void aSizeFollowsTheFactorThatIsSolvedFor() {
    book.set("C1", 1.5).set("C2", "=MODEL_FIXED(PARTIAL_FACTOR(C1)*A2/200)").set("B1", "=C2*A1-A2");
    assertThat(book.eval("=FORM_SOLVE(B1;C1;%s)".formatted(BETA))).isCloseTo(2, within(1e-5));
    book.set("C1", "=PARTIAL_FACTOR(1.5)");
    assertThat(book.error("=FORM_SOLVE(B1;C1;3)")).startsWith("C1: ").contains("another value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=A1-PARTIAL_FACTOR(1.5*A2)|not the size of a partial factor",
        "=A1-50*PARTIAL_FACTOR(A2/50)|follows a random variable",
        "=A1-PARTIAL_FACTOR(0)*A2|a partial factor of 0",
        "=A1+PARTIAL_FACTOR(-1.5)*A2|put the minus in front",
        "=CHECK_MARGIN(A1;A2;4.3)|give the target as the fourth",
        "=CHECK_MARGIN(A1;A2;\"a\";0.001)|from 0.5 to 10",
        "=CHECK_MARGIN(A1;Q9)|Q9: the demand of B1 is empty",
        "=A1-MODEL_INSTEAD(A2;Q9)|Q9: the value for the model is empty"
      })
  void aSlipIsNamed(String margin, String explanation) {
    assertThat(book.set("B1", margin).set("B2", "=FORM_BETA(B1)").why("B2")).contains(explanation);
  }

  @Test
  void theTargetIsTheArgumentElseTheChecksElseTheWorkbooks() {
    book.set("B1", "=A1-A2").set("B2", "=CHECK_MARGIN(A1;A2;;3)").set("B3", "=B2");
    assertThat(verdict("B1")).isEqualTo("NOT OK");
    assertThat(book.why("H1")).contains("below the target", "3.8");
    assertThat(verdict("B1;3")).isEqualTo("OK");
    assertThat(verdict("B3")).isEqualTo("OK");
    assertThat(verdict("B2;Q9")).isEqualTo("OK");
    assertThat(verdict("B2;3.3")).isEqualTo("NOT OK");
    book.name("BETACALC_TARGET", "2").set("B2", "=CHECK_MARGIN(A1;A2;;4)");
    assertThat(verdict("B1")).isEqualTo("OK");
    assertThat(verdict("B2")).isEqualTo("NOT OK");
    book.set("B4", "=MIN(B2;CHECK_MARGIN(400;A2;;4.3))");
    assertThat(verdict("B4")).isEqualTo("NOT OK");
    assertThat(book.error("=CHECK_VERDICT(B1;0.0001)")).contains("from 0.5 to 10");
  }

  @Test
  void aDoubtOfTheModelTurnsOkIntoCheckButNoOtherVerdict() {
    book.set("B1", "=A1/1.15-A2");
    assertThat(verdict("B1;2")).isEqualTo("CHECK");
    assertThat(book.why("H1")).contains("1.15 in B1 looks like a partial factor");
    assertThat(verdict("B1;3")).isEqualTo("NOT OK");
    book.row("C1", 190, 200, 210, 205).set("B1", "=RV_FIT(\"normal\";C1:F1)-A2");
    assertThat(verdict("B1;2")).isEqualTo("CHECK");
  }

  @Test
  void aWarningAboutOneMethodLeavesOkWhereAllReachTheTarget() {
    book.set("B1", "=80-ABS(A2-100)").set("B2", "=FORM_BETA(B1)");
    assertThat(book.why("B2")).contains("2 design points", "use FORM_BETA_GEN");
    assertThat(verdict("B1;2.5")).isEqualTo("OK");
    assertThat(verdict("B1;3.1")).isEqualTo("CHECK");
  }

  @Test
  void whatIsNoMarginHasNoAnswer() {
    book.set("B1", "=A2/A1")
        .set("B2", "=A1-A2")
        .set("B3", "=FORM_BETA(B2)")
        .set("B4", "=IF(B1<1;\"OK\";\"NG\")");
    for (String cell : List.of("B1", "B3", "B4", "Q9")) {
      assertThat(verdict(cell)).as(cell).isEqualTo("NO ANSWER");
      assertThat(book.why("H1")).contains(cell + ": ");
    }
  }

  private String verdict(String arguments) {
    return ((Value.Text) book.set("H1", "=CHECK_VERDICT(" + arguments + ")").shown("H1")).text();
  }
}
