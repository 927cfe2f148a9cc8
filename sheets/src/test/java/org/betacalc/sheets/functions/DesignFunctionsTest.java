package org.betacalc.sheets.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.betacalc.sheets.TestBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DesignFunctionsTest {
  private static final double SD = Math.sqrt(1025);

  private final TestBook book =
      new TestBook()
          .row("A1", "factor", 1, 0)
          .row("A2", "R", "normal", 200, 20, "=RV(B2;C2;D2;A2)")
          .row("A3", "S", "normal", 100, 25, "=RV(B3;C3;D3;A3)")
          .set("E5", "=B1*E2-E3+C1");

  @Test
  void sensitivitiesToAMeanAnSdAndConstants() {
    double cube = SD * SD * SD;
    assertThat(book.eval("=FORM_SENSITIVITY(E5;C3)")).isCloseTo(-1 / SD, withinPercentage(1e-4));
    assertThat(book.eval("=FORM_SENSITIVITY(E5;D3)"))
        .isCloseTo(-2500 / cube, withinPercentage(1e-4));
    assertThat(book.eval("=FORM_SENSITIVITY(E5;C1)")).isCloseTo(1 / SD, withinPercentage(1e-4));
    assertThat(book.eval("=FORM_SENSITIVITY(E5;B1)"))
        .isCloseTo(200 / SD - 40000 / cube, withinPercentage(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"1e-9", "1e9"})
  void sensitivityToACellAtZeroInAnyUnits(double unit) {
    book.set("D1", unit).set("E5", "=E2-E3+C1*D1");
    assertThat(book.eval("=FORM_SENSITIVITY(E5;C1)")).isCloseTo(unit / SD, withinPercentage(1e-3));
  }

  @Test
  void sensitivityWhereTheCurveIsNotPlain() {
    assertThat(book.eval("=FORM_SENSITIVITY(E5;H9)")).isZero();
    assertThat(book.set("D2", 0).eval("=FORM_SENSITIVITY(E5;D2)")).isCloseTo(0, within(1e-5));
    book.set("D2", 20).set("E5", "=E2-E3-C1^2");
    assertThat(book.eval("=FORM_SENSITIVITY(E5;C1)")).isCloseTo(0, within(1e-7));
    book.set("E5", "=MIN(E2-140+C1;175-E3)").set("E6", "=FORM_SENSITIVITY(E5;C1)");
    assertThat(book.number("E6")).isCloseTo(0.025, within(1e-6));
    assertThat(book.why("E6")).contains("kink");
    book.set("E5", "=E2-E3+IF(B1>1;20;0)");
    assertThat(book.error("=FORM_SENSITIVITY(E5;B1)")).contains("B1", "jumps");
    assertThat(book.error("=FORM_SENSITIVITY(E5;E2)")).contains("E2", "random");
  }

  @ParameterizedTest
  @CsvSource({"B1, 3.8", "C1, 3.8", "C1, -2", "C2, 4.7", "C3, 8", "D3, 3.8", "D3, 4.99", "D2, 1"})
  void theSolvedValueGivesTheTarget(String cell, double beta) {
    book.set("F1", beta).set(cell, book.eval("=FORM_SOLVE(E5;" + cell + ";F1)"));
    assertThat(book.eval("=FORM_BETA(E5)")).isCloseTo(beta, within(1e-7));
  }

  @Test
  void solvesForACellThatFeedsAMeanAndItsSd() {
    book.set("B2", "lognormal").set("B3", "gumbel").set("E5", "=E2-E3");
    book.set("B1", 0.01).set("C2", "=200*B1^2").set("D2", "=0.1*C2");
    book.set("B1", book.eval("=FORM_SOLVE(E5;B1;3.8)"));
    assertThat(book.number("B1")).isPositive();
    assertThat(book.eval("=FORM_BETA(E5)")).isCloseTo(3.8, within(1e-7));
  }

  @Test
  void solvesFromAValueAtWhichNothingFails() {
    book.row("B2", "uniform", 11, 0.5).row("B3", "uniform", 6, 1.5);
    book.set("C2", book.eval("=FORM_SOLVE(E5;C2;3)"));
    assertThat(book.eval("=FORM_BETA(E5)")).isCloseTo(3, within(1e-7));
  }

  @Test
  void findsANarrowPeak() {
    book.set("E5", "=E2-E3+30-(B1-9)^2*40");
    book.set("B1", book.eval("=FORM_SOLVE(E5;B1;4)"));
    assertThat(book.eval("=FORM_BETA(E5)")).isCloseTo(4, within(1e-7));
  }

  @Test
  void saysWhyNoValueWillDo() {
    assertThat(book.error("=FORM_SOLVE(E5;D3;6)")).contains("D3", "no value", "nearest was 5");
    assertThat(book.error("=FORM_SOLVE(E5;H9;3.8)")).contains("H9", "does not depend");
    assertThat(book.error("=FORM_SOLVE(E5;B1;380)")).contains("between -30 and 30");
    book.set("E5", "=E2-E3+IF(B1>2;50;0)");
    assertThat(book.error("=FORM_SOLVE(E5;B1;3.8)")).contains("jumps past 3.8", "is 2");
  }
}
