package org.betacalc.sheets.review;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.betacalc.sheets.TestBook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LeftConstantsTest {
  private static final String WARNING = "C1 looks like a value that Goal Seek";

  private final TestBook book =
      new TestBook()
          .set("A1", "=RV(\"normal\";3;0.1)")
          .set("A2", "=RV(\"normal\";2.5;0.25)")
          .set("A3", "=RV(\"normal\";2.5;0.25)")
          .set("C1", 2.5)
          .set("B1", "=A1-C1")
          .set("H1", "=FORM_BETA(B1)");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=A2-C1",
        "=C1^2-A2^2+0.0003",
        "=ABS(C1-A2)",
        "=(C1-A2)^2",
        "=C1/A2-1",
        "=PARTIAL_FACTOR(2)*A2-2*C1"
      })
  void aResidualThatTakesAVariableFromTheMarginIsFound(String residual) {
    book.set("Other.A1", residual.replaceAll("([AC]\\d)", "\\$Sheet1.$1"));
    assertThat(book.why("H1"))
        .contains(WARNING, "Sheet1.A2 never reaches the margin", "MODEL_SOLVED");
  }

  @Test
  void soIsOneWhoseVariablesReachTheMarginByAnotherWay() {
    book.set("C1", Math.sqrt(2.5)).set("C2", "=C1^2-A2").set("B1", "=A1+A2-3*C1");
    assertThat(book.why("H1")).contains(WARNING);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=C1-A2+0.5",
        "=(A2-A3)*C1",
        "=(A2+C1)-C1-A2",
        "=CHECK_MARGIN(C1;A2)",
        "=B1-A2/5",
        "=H1*A2-5*C1",
        "=RV(\"normal\";0;1)*C1"
      })
  void otherCellsStayQuiet(String other) {
    assertThat(book.set("C2", other).why("H1")).isEqualTo("OK");
  }

  @Test
  void eitherCureEndsTheWarning() {
    book.set("C2", "=C1-A2").set("C3", "=ABS(C2)").set("B1", "=A1-MODEL_SOLVED(C1;C2;C1)");
    assertThat(book.why("H1")).isEqualTo("OK");
    assertThat(book.number("H1")).isCloseTo(0.5 / Math.hypot(0.1, 0.25), within(1e-6));
    assertThat(book.set("B1", "=A1-MODEL_FIXED(C1)").why("H1")).isEqualTo("OK");
  }
}
