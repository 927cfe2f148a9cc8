package org.betacalc.sheets.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.sheets.PublicProblem;
import org.betacalc.sheets.TestBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CrossCheckTest {
  static List<PublicProblem> warnsExactlyWhereFormIsOff() {
    return PublicProblem.all();
  }

  @ParameterizedTest
  @MethodSource
  void warnsExactlyWhereFormIsOff(PublicProblem problem) {
    double gap = Math.abs(problem.beta() + StandardNormal.quantile(problem.pf()));
    String why = problem.book().set("C1", "=FORM_BETA(B1)").why("C1");
    if (gap > 0.17) {
      assertThat(why).contains("a quick simulation gives", "SIM_");
    } else if (gap < 0.08) {
      assertThat(why).doesNotContain("simulation");
    } else {
      assertThat(why).doesNotContain("could not confirm");
    }
  }

  @Test
  void theOtherIndicesAreCheckedToo() {
    TestBook book = PublicProblem.named("RP31").book().set("B2", "=6-A1");
    assertThat(book.set("C1", "=SORM_BETA(B1)").why("C1")).contains("where SORM gives 2.00");
    assertThat(book.set("C1", "=FORM_BETA_GEN(B1)").why("C1")).contains("where FORM gives 2.00");
    book.set("C1", "=SYSTEM_BETA(B1:B2;\"series\")");
    assertThat(book.why("C1")).contains("on the MIN of the margins");
    book.set("B1", "=2-A2").set("B2", "=1-A1").set("C1", "=SYSTEM_BETA(B1:B2;\"parallel\")");
    assertThat(book.why("C1")).isEqualTo("OK");
  }

  /** By quadrature the index of the fifty years is 2.928. */
  @Test
  void aPfThatIsTooLowIsPointedOutEvenIfTheIndexIsClose() {
    var book =
        new TestBook()
            .row(
                "D1",
                "=RV(\"lognormal\";300;36)",
                "=RV(\"normal\";80;8)",
                "=RV(\"lognormal\";0.003;0.0009)");
    for (int year = 1; year <= 50; year++) {
      book.row("A" + year, "=RV(\"gumbel\";50;12.5)", "=D1*(1-F1*%s)-E1-A%1$s".formatted(year));
    }
    book.set("C1", "=SYSTEM_BETA(B1:B50;\"series\")");
    assertThat(book.number("C1")).isCloseTo(2.928, within(0.1));
    assertThat(book.why("C1")).contains("a quick simulation gives beta = 2.9");
  }
}
