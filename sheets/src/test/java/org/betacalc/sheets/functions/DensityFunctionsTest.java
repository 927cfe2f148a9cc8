package org.betacalc.sheets.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.betacalc.sheets.TestBook;
import org.betacalc.sheets.call.Outcome;
import org.betacalc.sheets.workbook.Value;
import org.junit.jupiter.api.Test;

class DensityFunctionsTest {
  /** Kadry and El Hami's three-bar truss, in A2. */
  private final TestBook book =
      new TestBook().set("A1", "=RV(\"uniform\";7.5;5/SQRT(12))").set("A2", "=12.504/A1");

  @Test
  void oneValue() {
    assertThat(book.eval("=TDF_PDF(A2;2)")).isCloseTo(0.6252, within(1e-10));
    assertThat(book.eval("=TDF_CDF(A2;2)")).isCloseTo(0.7496, within(1e-10));
  }

  @Test
  void aRangeKeepsItsShape() {
    book.row("C1", 1, "2").row("C2", 3, 2.5008);
    double[][] cdf = Tables.numbers(book.call("=TDF_CDF(A2;C1:D2)"));
    assertThat(cdf[0]).containsExactly(new double[] {0, 0.7496}, within(1e-10));
    assertThat(cdf[1]).containsExactly(new double[] {1, 1}, within(1e-10));
  }

  @Test
  void aValueWithoutADensitySpoilsNoOther() {
    book.set("A3", "=MAX(A2;1.5)").row("C1", 1.5, null, 2);
    Outcome outcome = book.call("=TDF_PDF(A3;C1:E1)");
    assertThat(outcome.rows().get(0)).startsWith(Value.Fault.NUM, Value.Fault.NA);
    assertThat(((Value.Numeric) outcome.rows().get(0).get(2)).number())
        .isCloseTo(0.6252, within(1e-10));
    assertThat(outcome.warnings()).anyMatch(warning -> warning.contains("exactly 1.5"));
    assertThat(book.error("=TDF_PDF(A3;1.5)")).contains("use the CDF");
  }

  @Test
  void theOtherVariablesAreIntegrated() {
    book.set("B1", "=RV(\"uniform\";7.5;5/SQRT(12))").set("B2", "=MIN(A1;B1)");
    assertThat(book.eval("=TDF_CDF(B2;6)")).isCloseTo(1 - 0.8 * 0.8, within(1e-6));
    assertThat(book.eval("=TDF_PDF(B2;6)")).isCloseTo(2 * 0.8 / 5, within(1e-6));
  }

  @Test
  void aSplineMustCoverTheVariable() {
    for (int run = 0; run <= 16; run++) {
      double modulus = 5 + 5 * run / 16.0;
      book.row("E" + (run + 1), modulus, 12.504 / modulus);
    }
    book.set("B1", "=TDF_SPLINE(A1;E1:E17;F1:F17)").set("B2", "=TDF_SPLINE(A1;E2:E17;F2:F17)");
    assertThat(book.eval("=TDF_CDF(B1;2)")).isCloseTo(0.7496, within(1e-5));
    assertThat(book.call("=TDF_CDF(B1;2)").warnings()).isEmpty();
    assertThat(book.eval("=PE_SD(B1)")).isCloseTo(0.349638, within(1e-5));
    assertThat(book.error("=TDF_CDF(B2;2)")).contains("wider range");
    assertThat(book.error("=PE_SD(B2)")).contains("no value");
  }

  @Test
  void aTextIsNoValue() {
    book.row("C1", 1, "high");
    assertThat(book.error("=TDF_CDF(A2;C1:D1)")).contains("high");
  }
}
