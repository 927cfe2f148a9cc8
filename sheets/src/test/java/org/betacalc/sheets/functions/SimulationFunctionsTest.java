package org.betacalc.sheets.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.betacalc.sheets.PublicProblem;
import org.betacalc.sheets.TestBook;
import org.betacalc.sheets.workbook.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SimulationFunctionsTest {
  private final TestBook book =
      new TestBook()
          .set("A1", "=RV(\"normal\";25;3)")
          .set("A2", "=RV(\"normal\";10;4)")
          .set("B1", "=A1-A2");

  @ParameterizedTest
  @MethodSource("org.betacalc.sheets.PublicProblem#all")
  void theDefaultsAreWithinEightPerCentOn(PublicProblem problem) {
    assertThat(problem.book().eval("=SIM_PF(B1)")).isCloseTo(problem.pf(), withinPercentage(8));
  }

  @Test
  void theTableAndTheIndexComeFromTheSameRun() {
    var row = book.call("=SIM_TABLE(B1;\" Importance Sampling\";\"5%\";7)").rows().get(1);
    assertThat(row.get(0)).isEqualTo(Value.of("importance"));
    assertThat(row.get(2)).isEqualTo(Value.of(book.eval("=SIM_BETA(B1;\"importance\";0.05;7)")));
    assertThat(book.error("=SIM_PF(B1;\"subsett\")")).contains("did you mean subset?");
    assertThat(book.error("=SIM_PF(B1;;0)")).contains("the cov is 0");
  }

  @Test
  void statisticsOfAResult() {
    assertThat(book.eval("=SIM_MEAN(B1)")).isCloseTo(15, within(0.07));
    assertThat(book.eval("=SIM_SD(B1;400000)")).isCloseTo(5, within(0.03));
    assertThat(book.eval("=SIM_QUANTILE(B1;0.05)")).isCloseTo(6.7757, within(0.14));
    assertThat(book.eval("=INDEX(SIM_HISTOGRAM(B1;{0;15;20});3;4)"))
        .isCloseTo(0.3413, within(0.006));
  }

  @Test
  void anSdThatDoesNotExistIsNotGivenInSilence() {
    book.set("B2", "=1/A2").set("C1", "=SIM_SD(B1;1000)").set("C2", "=SIM_SD(B2)");
    assertThat(book.why("C1")).isEqualTo("OK");
    assertThat(book.why("C2")).contains("one sample alone");
  }

  @Test
  void aVariableThatIsNotReallyUsedChangesNothingButTheNoise() {
    book.set("A3", "=RV(\"gumbel\";1;1)").set("B2", "=B1+0*A3");
    assertThat(book.eval("=SIM_BETA(B2)")).isCloseTo(3, within(0.025));
  }

  @Test
  void certainFailureHasAProbabilityButNoIndex() {
    book.set("B1", "=-1-ABS(A1)");
    assertThat(book.eval("=SIM_PF(B1)")).isEqualTo(1);
    assertThat(book.error("=SIM_BETA(B1)")).contains("failure is certain");
  }
}
