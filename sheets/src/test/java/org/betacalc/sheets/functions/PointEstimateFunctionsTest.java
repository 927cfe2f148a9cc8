package org.betacalc.sheets.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.betacalc.sheets.TestBook;
import org.junit.jupiter.api.Test;

class PointEstimateFunctionsTest {
  /** Zhou and Nowak's Example 2, case 3, in E5. */
  private final TestBook book =
      new TestBook()
          .row("A1", "one", "two", 0.6)
          .row("A2", "one", "gumbel", 10, 1, "=RV(B2;C2;D2;A2;A1:C1)")
          .row("A3", "two", "lognormal", 20, 1, "=RV(B3;C3;D3;A3;A1:C1)")
          .set("E4", "=RV(\"normal\";7;0)")
          .set("E5", "=(E2+E3)^2");

  @Test
  void autoIsTheDefault() {
    assertThat(book.eval("=PE_MEAN(E5)")).isCloseTo(903.2, within(1e-5));
    assertThat(book.eval("=PE_SD(E5;\"auto\")")).isCloseTo(109.247414409, within(1e-5));
    assertThat(book.eval("=PE_MOMENT(E5;2)")).isCloseTo(827705.237555, within(1e-2));
    assertThat(book.eval("=PE_SKEW(E2)")).isCloseTo(1.1395471, within(1e-6));
    assertThat(book.eval("=PE_KURT(E2;Z9;Z9)")).isCloseTo(5.4, within(1e-6));
  }

  @Test
  void everyRuleByTheNamesThatPeopleType() {
    assertThat(book.eval("=PE_MEAN(E5;\"N + 1\")")).isCloseTo(904.2359763953, within(1e-5));
    assertThat(book.eval("=PE_MEAN(E5;\"2n\")")).isCloseTo(903.0008070719, within(1e-5));
    assertThat(book.eval("=PE_MEAN(E5;\"2n²+1\")")).isCloseTo(903.2239596227, within(1e-5));
    assertThat(book.eval("=PE_SD(E5;\"Product\";5)")).isCloseTo(109.478031365, within(1e-5));
    assertThat(book.eval("=PE_SD(E5;\"tensor\")")).isCloseTo(109.0161828707, within(1e-5));
    assertThat(book.eval("=PE_SD(E2;\"rosenblueth\")")).isCloseTo(1, within(1e-9));
  }

  @Test
  void warningsComeBackFromTheCacheToo() {
    for (int call = 0; call < 2; call++) {
      assertThat(book.call("=PE_KURT(E5;\"2n\")").warnings()).anyMatch(w -> w.contains("degree 3"));
    }
    assertThat(book.call("=PE_MEAN(E5;\"2n\";5)").warnings()).anyMatch(w -> w.contains("not used"));
  }

  @Test
  void pointsFollowTheOrderOfTheRangeAndGiveTheRulesMean() {
    book.row("G1", "=E3", "=E4", "=E2");
    double[][] points = Tables.numbers(book.call("=PE_POINTS(G1:I1)"));
    double mean = 0;
    for (double[] point : points) {
      assertThat(point[1]).isEqualTo(7);
      assertThat(point[0]).isGreaterThan(point[2]);
      mean += point[3] * Math.pow(point[0] + point[2], 2);
    }
    assertThat(points).hasDimensions(9, 4);
    assertThat(mean).isCloseTo(903.2239596227, within(1e-5));
  }

  @Test
  void everyMethodTakesConditionalVariables() {
    book.row("A8", "=RV(\"normal\";10;3)", "=RV(\"normal\";A8;4)", "=RV(\"normal\";0;A8)");
    for (String rule : new String[] {"auto", "tensor", "n+1", "2n", "2n^2+1", "rosenblueth"}) {
      assertThat(book.eval("=PE_SD(B8;\"" + rule + "\")")).isCloseTo(5, within(1e-9));
    }
    assertThat(book.eval("=HPCS_SD(B8;20000;3)")).isCloseTo(5, within(0.1));
    assertThat(book.eval("=TDF_CDF(B8;15)")).isCloseTo(0.841344746, within(1e-7));
    assertThat(book.call("=PE_POINTS(B8;\"2n\")").rows()).hasSize(4);
    assertThat(book.error("=PE_CONCENTRATIONS(B8;2)")).contains("conditional");
    assertThat(book.error("=PE_POINTS(C8;\"tensor\";9)")).contains("impossible parameters");
    assertThat(book.error("=PE_SD(C8)")).contains("no value");
  }

  @Test
  void concentrations() {
    book.set("G1", "=RV(\"exponential\";10;2)");
    double[][] rows = Tables.numbers(book.call("=PE_CONCENTRATIONS(G1;2)"));
    assertThat(rows[0]).containsExactly(new double[] {9.171572875, 0.853553391}, within(1e-8));
    assertThat(rows[1]).containsExactly(new double[] {14.828427125, 0.146446609}, within(1e-8));
  }

  @Test
  void refusalsGiveCauseAndCure() {
    book.set("G7", "=RV(\"frechet\";10;3)");
    assertThat(book.error("=PE_MEAN(E5;\"tenser\")")).contains("did you mean tensor");
    assertThat(book.error("=PE_MEAN(E5;\"tensor\";0)")).contains("whole number from 1");
    assertThat(book.error("=PE_MOMENT(E5;1.5)")).contains("whole number");
    assertThat(book.error("=PE_POINTS(E2:E3;\"product\")")).contains("no table of points");
    assertThat(book.error("=PE_POINTS(E4)")).contains("random");
    assertThat(book.error("=PE_CONCENTRATIONS(E4;2)")).contains("constant");
    assertThat(book.error("=PE_CONCENTRATIONS(G7;4)")).contains("do not exist", "k = 3 at most");
  }
}
