package org.betacalc.sheets.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.betacalc.sheets.TestBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FiniteElementFunctionsTest {
  private static final String TABLES = "(A1:D6;F1:J6;L1:N6;P1:R6;";
  private static final String SAG = "=-TRUSS_DISP" + TABLES + "\"C\";\"y\")";

  /** Two bars of length 5 that meet 3 below their supports: u = 125 P / (18 EA). */
  private static final double EXACT = 125.0 * 12 / (18 * 400);

  private final TestBook book =
      new TestBook()
          .row("A1", "Node", "x [m]", "y [m]")
          .row("A2", "A", 0, 3)
          .row("A3", "B", 8, 3)
          .row("A5", "C", 4, 0)
          .row("F1", "Member", "From", "To", "E", "A")
          .row("F2", "left", "A", "C", 200, 2)
          .row("F3", "right", " c", "B", "200", 2)
          .row("L1", "Node", "x", "y")
          .row("L2", "A", 1, 1)
          .row("L3", "B", 1, 1)
          .row("P1", "Node", "Fx", "Fy")
          .row("P2", "C", "", -5)
          .row("P3", "C", 0, -7);

  @Test
  void readsHeadingsBlankRowsAndSeveralLoadsOnANode() {
    assertThat(book.eval(SAG)).isCloseTo(EXACT, within(1e-14));
    assertThat(book.eval("=TRUSS_FORCE" + TABLES + "\"Right\")")).isCloseTo(10, within(1e-13));
    assertThat(book.eval("=TRUSS_DISP" + TABLES + "\"C\";2)")).isCloseTo(-EXACT, within(1e-14));
    assertThat(book.eval("=TRUSS_FORCE(A1:C6;G2:J3;L1:N6;P1:R6;2)")).isCloseTo(10, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(strings = {"xy|", "Pinned|", "X, Y|", "x|x", "X|Y", "yes|TRUE", "fixed|fixed"})
  void readsSupportsInTheUsualSpellings(String spelling) {
    String[] cells = spelling.split("\\|", -1);
    book.row("L2", "A", cells[0], cells[1]);
    assertThat(book.eval(SAG)).isCloseTo(EXACT, within(1e-14));
  }

  @Test
  void namesAMechanismAndAnUnknownNode() {
    assertThat(book.set("M3", 0).error(SAG)).contains("mechanism", "can move in");
    assertThat(book.set("M3", 1).set("C5", 3 - 1e-9).error(SAG)).contains("node 'C' can move in y");
    assertThat(book.set("C5", 0).set("H3", "Q").error(SAG)).contains("H3", "node 'Q' is unknown");
    assertThat(book.set("H3", "B").error("=TRUSS_DISP" + TABLES + "9;1)")).contains("node '9'");
    assertThat(book.row("A6", "D", 1, 1).error(SAG)).contains("no member meets node 'D'");
  }

  @Test
  void explainsAMechanismUnderAnAnalysis() {
    book.set("I2", "=RV(\"lognormal\";200;20)").set("M3", 0).set("A9", SAG).set("B9", "=1-A9");
    assertThat(book.error("=FORM_BETA(B9)")).startsWith("A9");
    assertThat(book.why("A9")).contains("mechanism");
    assertThat(book.why("B9")).contains("mechanism");
  }

  @Test
  void refusesWhatCouldBeMisread() {
    assertThat(book.error("=TRUSS_FORCE(A1:C6;F2:I3;L1:N6;P1:R6;1)")).contains("from, to, E and A");
    assertThat(book.error("=TRUSS_FORCE(A1:C6;F2:J3;L1:N6;P1:Q6;\"left\")")).contains("Fx, Fy");
    assertThat(book.error("=TRUSS_DISP" + TABLES + "\"C\";\"-y\")")).contains("minus");
    assertThat(book.error("=TRUSS_DISP" + TABLES + "\"C\";\"z\")")).contains("plane");
    assertThat(book.row("L1", "Q", "xy", "").error(SAG)).contains("node 'Q'");
    assertThat(book.row("L1", "C", "roller", "").error(SAG)).contains("'roller' does not say");
    assertThat(book.row("L1", "", "", "").set("Q1", "Fy").error(SAG)).contains("heading 'Fy'");
    assertThat(book.row("P1", "C", "ten", "").error(SAG)).contains("Q1", "'ten'");
    assertThat(book.row("P1", "", "", "").set("J2", -2).error(SAG)).contains("'left' has A = -2");
    assertThat(book.set("J2", "").error(SAG)).contains("J2", "A is empty");
  }

  @Test
  void warnsOfMovementsBeyondLinearTheory() {
    assertThat(book.call(SAG).warnings()).isEmpty();
    assertThat(book.set("R2", -5000).call(SAG).warnings()).anyMatch(w -> w.contains("linear"));
  }

  @Test
  void formThroughRandomGeometryMatchesTheClosedForm() {
    book.set("A8", "=RV(\"lognormal\";200;20)")
        .set("B8", "=RV(\"gumbel\";7;2)")
        .set("I2", "=A8")
        .set("I3", "=A8")
        .set("R3", "=-B8")
        .set("C5", "=RV(\"normal\";0;0.2)")
        .set("A9", SAG)
        .set("B9", "=0.45-A9")
        .set("C9", "=0.45-(5+B8)*(16+(3-C5)^2)^1.5/(4*A8*(3-C5)^2)");
    assertThat(book.eval("=FORM_BETA(B9)")).isCloseTo(book.eval("=FORM_BETA(C9)"), within(1e-8));
    assertThat(book.eval("=FOSM_BETA(B9)")).isCloseTo(book.eval("=FOSM_BETA(C9)"), within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lognormal", "normal", "gumbel", "weibull", "uniform", "gamma"})
  void analysesPassThroughASpline(String family) {
    TestBook runs = runs(family).set("E1", "=1/180-D1").set("F1", "=A1-180");
    double pf = runs.eval("=FORM_PF(F1)");
    assertThat(runs.eval("=FORM_PF(E1)")).isCloseTo(pf, withinPercentage(0.1));
    assertThat(1 - runs.eval("=TDF_CDF(D1;1/180)")).isCloseTo(pf, withinPercentage(0.1));
    assertThat(runs.eval("=SIM_PF(E1)")).isCloseTo(pf, withinPercentage(5));
    assertThat(runs.eval("=PE_MEAN(D1)"))
        .isCloseTo(runs.set("G1", "=1/A1").eval("=SIM_MEAN(G1)"), withinPercentage(0.2));
  }

  @Test
  void neverExtrapolatesOrSkipsARun() {
    TestBook runs = runs("lognormal");
    assertThat(runs.error("=TDF_SPLINE(1000;B1:B20;C1:C20)")).contains("outside the inputs");
    runs.set("D2", "=TDF_SPLINE(A1;B8:B12;C8:C12)").set("E2", "=1/100-D2");
    assertThat(runs.why("D2")).contains("B8", "lies outside with a probability of 0.022");
    assertThat(runs.why("D1")).isEqualTo("OK");
    assertThat(runs.error("=FORM_BETA(E2)")).contains("gives an error");
    assertThat(runs.error("=SIM_PF(E2)")).contains("gives an error");
    assertThat(runs.error("=TDF_CDF(D2;1/200)")).contains("wider range");
    assertThat(runs.set("C5", "").why("D1")).contains("C5", "empty");
    assertThat(runs.set("C5", "failed").why("D1")).contains("C5", "failed");
  }

  private static TestBook runs(String family) {
    TestBook runs =
        new TestBook()
            .row("A1", "=RV(\"" + family + "\";200;15)", "E", "u")
            .array("B2", "B18", "=TDF_POINTS(A1;17)")
            .set("D1", "=TDF_SPLINE(A1;B1:B20;C1:C20)");
    for (int row = 2; row <= 18; row++) {
      runs.set("C" + row, "=1/B" + row);
    }
    return runs;
  }
}
