package org.betacalc.sheets.functions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.betacalc.sheets.TestBook;
import org.betacalc.sheets.workbook.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelFunctionsTest {
  private final TestBook book =
      new TestBook().set("A1", "=RV(\"normal\";9;1)").set("A2", "=RV(\"normal\";2;1)").set("B1", 1);

  @Test
  void modelValueGivesARowForEachCase() {
    book.set("C1", "=IF(A1>5;A1/A2;\"low\")");
    assertThat(book.call("=MODEL_VALUE(C1;A1:A2;{8;4|8;0|1;1})").rows())
        .containsExactly(List.of(Value.of(2)), List.of(Value.Fault.DIV0), List.of(Value.of("low")));
    assertThat(book.eval("=MODEL_VALUE(C1;A2;3)")).isEqualTo(3);
    assertThat(book.error("=MODEL_VALUE(C1;A1:A2;{1;2;3})")).contains("3 columns for 2 variables");
    assertThat(book.error("=MODEL_VALUE(C1;B1;3)"))
        .startsWith("B1: this cell is not a random variable");
  }

  @Test
  void modelValueAlsoMovesAVariableWithoutScatter() {
    book.set("A2", "=RV(\"normal\";2;0)").set("A3", "=A2").set("C1", "=A1*A3");
    assertThat(book.eval("=MODEL_VALUE(C1;A3;5)")).isEqualTo(45);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=B1^2-A1",
        "=ABS(B1^2-A1)",
        "=(B1^2-A1)^2",
        "=SQRT(B1-0.9)-SQRT(SQRT(A1)-0.9)",
        "=1/(B1-1.5)-1/(SQRT(A1)-1.5)"
      })
  void modelSolvedFindsTheEquilibriumForEverySample(String residual) {
    book.set("B2", residual).set("B3", "=B1*A2").set("C1", "=MODEL_SOLVED(B3;B2;B1;0)");
    assertThat(book.number("C1")).isCloseTo(6, within(1e-9));
    assertThat(book.eval("=MODEL_VALUE(C1;A1:A2;{25;3})")).isCloseTo(15, within(1e-9));
  }

  @Test
  void anIndexThroughAnEquilibriumIsThatOfItsClosedForm() {
    book.set("B2", "=B1^2-A1")
        .set("C1", "=MODEL_SOLVED(B1;B2;B1;0)+2-A2")
        .set("C2", "=SQRT(A1)+2-A2");
    assertThat(book.eval("=FORM_BETA(C1)")).isCloseTo(book.eval("=FORM_BETA(C2)"), within(1e-8));
  }

  @Test
  void theBoundsPickTheRoot() {
    book.set("B2", "=B1^2-A1");
    assertThat(book.eval("=MODEL_SOLVED(B1;B2;B1)")).isCloseTo(3, within(1e-12));
    assertThat(book.eval("=MODEL_SOLVED(B1;B2;B1;-10;-1)")).isCloseTo(-3, within(1e-12));
  }

  @Test
  void oneEquilibriumMayRestOnAnother() {
    book.set("B2", "=B1^2-A1*D1").set("B3", "=MODEL_SOLVED(B1;B2;B1;0)").set("D1", 1);
    book.set("D2", "=B3-6").set("D3", "=MODEL_SOLVED(D1;D2;D1;0)");
    assertThat(book.eval("=MODEL_VALUE(D3;A1;4)")).isCloseTo(9, within(1e-9));
  }

  @Test
  void noEquilibriumIsAnErrorNotTheLastIterate() {
    book.set("B2", "=B1^2+A1");
    assertThat(book.error("=MODEL_SOLVED(B1;B2;B1)"))
        .contains("no value of B1 was found that makes B2 zero");
    book.set("B2", "=IF(B1>A1;1;-1)");
    assertThat(book.error("=MODEL_SOLVED(B1;B2;B1)")).contains("no value of B1");
    book.set("B2", "=B1^2-A1").set("B3", "=IFERROR(B1;0)").set("C1", "=MODEL_SOLVED(B3;B2;B1)");
    assertThat(book.call("=MODEL_VALUE(C1;A1;-1)").value()).isEqualTo(Value.Fault.NO_CONVERGENCE);
  }

  @Test
  void whatCannotBeSolvedForIsRefused() {
    book.set("B2", "=A1-3");
    assertThat(book.error("=MODEL_SOLVED(B1;B2;B1)"))
        .startsWith("B2: this cell does not depend on");
    assertThat(book.error("=MODEL_SOLVED(B2;B2;A1)")).startsWith("A1: this cell is random");
    book.set("B2", "=RV(\"normal\";B1;1)-3");
    assertThat(book.error("=MODEL_SOLVED(B1;B2;B1)"))
        .startsWith("B2: this variable's distribution");
  }

  @Test
  void modelWhyFollowsAnErrorBackToItsCall() {
    book.set("C1", "=MODEL_VARIABLES(B1)").set("C2", "=C1&\"!\"");
    assertThat(book.why("C2")).startsWith("B1: this cell depends on no random variable");
    assertThat(book.why("B1")).isEqualTo("OK");
    assertThat(book.error("=MODEL_VARIABLES(A1-A2)")).contains("must be a reference");
  }
}
