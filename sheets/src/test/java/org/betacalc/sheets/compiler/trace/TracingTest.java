package org.betacalc.sheets.compiler.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.lang.reflect.Proxy;
import java.util.List;
import org.betacalc.sheets.Engine;
import org.betacalc.sheets.TestBook;
import org.betacalc.sheets.call.Outcome;
import org.betacalc.sheets.functions.Catalogue;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;
import org.junit.jupiter.api.Test;

class TracingTest {
  private final TestBook book = new TestBook().set("A1", "=RV(\"normal\";10;1)");

  @Test
  void followsAChainOfAnyDepth() {
    for (int row = 2; row <= 20_000; row++) {
      book.set("A" + row, "=A" + (row - 1) + "+1");
    }
    assertThat(book.eval("=MODEL_VALUE(A20000;A1;3)")).isEqualTo(20_002);
  }

  @Test
  void followsManyDeepChainsIntoOneRange() {
    for (int row = 2; row <= 201; row++) {
      CellAddress start = book.cell("A" + row);
      book.set(start, "=A1+" + row);
      for (int column = 1; column < 26; column++) {
        book.set(start.offset(0, column), "=" + start.offset(0, column - 1).a1() + "+1");
      }
    }
    book.set("B1", "=SUM(Z2:Z201)");
    assertThat(book.eval("=MODEL_VALUE(B1;A1;0)")).isEqualTo(200 * 25 + 201 * 202 / 2 - 1);
  }

  @Test
  void followsSheetsNamesAndRanges() {
    book.set("Loads.B2", "=2*$Sheet1.A1").set("Loads.B3", 5).name("loads", "$Loads.$B$1:$B$9");
    book.set("B1", "=SUM(loads)");
    assertThat(book.eval("=MODEL_VALUE(B1;A1;4)")).isEqualTo(13);
  }

  @Test
  void aCircleOnThePathNamesACell() {
    book.set("B1", "=A1+B2").set("B2", "=B1/2");
    assertThat(book.error("=MODEL_VARIABLES(B1)")).matches("B[12]: this cell depends on itself.*");
  }

  @Test
  void anAnalysisThatFeedsItsOwnModelIsRefused() {
    book.set("B1", "=A1+B2").set("B2", "=MODEL_VALUE(B1;A1;3)");
    assertThat(book.shown("B2")).isInstanceOf(Value.Fault.class);
  }

  @Test
  void offThePathAnythingGoes() {
    book.set("C1", "=C2").set("C2", "=C1+MYMACRO(A1)").set("C3", "=1/0").set("C4", 0);
    book.set("B1", "=IF(C4;C1+C3;A1)");
    assertThat(book.eval("=MODEL_VALUE(B1;A1;4)")).isEqualTo(4);
  }

  @Test
  void aMacroOrRandOnThePathNamesItsCell() {
    book.set("B1", "=MYMACRO(A1)").set("B2", "=B1+1");
    assertThat(book.error("=MODEL_VARIABLES(B2)"))
        .startsWith("B1: ")
        .containsIgnoringCase("MYMACRO");
    book.set("B1", "=RAND()").set("B2", "=A1+B1");
    assertThat(book.error("=MODEL_VARIABLES(B2)")).startsWith("B1: ").contains("RAND");
  }

  @Test
  void anErrorIsTracedToWhereItStarts() {
    book.set("B1", "=1/0").set("B2", "=B1*2").set("B3", "=A1-B2");
    assertThat(book.error("=MODEL_VARIABLES(B3)"))
        .startsWith("B1: this cell shows #DIV/0!, which reaches B3");
  }

  @Test
  void theResultOfAnAnalysisIsAConstantOfAnotherModel() {
    book.set("B1", "=A1*2").set("B2", "=MODEL_VALUE(B1;A1;3)").set("B3", "=A1+B2");
    assertThat(book.eval("=MODEL_VALUE(B3;A1;1)")).isEqualTo(7);
    book.set("B2", "=MODEL_VALUE(B1;A1;A1)");
    assertThat(book.error("=MODEL_VARIABLES(B3)")).startsWith("B2: ").contains("fixed value");
  }

  @Test
  void aValueThatTheHostDoesNotShowIsAnErrorAndIsNotRemembered() {
    book.set("B1", "=A1*2").set("B2", "=B1+1");
    var engine = new Engine();
    var inputs = List.<Input>of(new Input.Cells(RangeAddress.of(book.cell("B2"))));
    var function = Catalogue.named("MODEL_VARIABLES");
    Outcome stale = engine.evaluate(showing("B1", 19), function, inputs);
    assertThat(stale.problem())
        .get()
        .asString()
        .startsWith("B1: the sheet shows 19 where BetaCalc computes 20");
    assertThat(engine.evaluate(book.calculated(), function, inputs).problem()).isEmpty();
    assertThat(engine.evaluate(showing("B1", 19), function, inputs).problem()).isPresent();
  }

  @Test
  void roundingNoiseInCancelledTermsPassesTheCheck() {
    book.set("B1", "=A1*1E6-1E7");
    var inputs = List.<Input>of(new Input.Cells(RangeAddress.of(book.cell("B1"))));
    var function = Catalogue.named("MODEL_VARIABLES");
    assertThat(new Engine().evaluate(showing("B1", 2e-9), function, inputs).problem()).isEmpty();
    assertThat(new Engine().evaluate(showing("B1", 1e-3), function, inputs).problem()).isPresent();
  }

  @Test
  void aRememberedModelFollowsEveryEdit() {
    book.set("B1", 2).set("B2", "=A1*B1").set("B3", "=MODEL_VARIABLES(B2)");
    String sd = "=INDEX(MODEL_VARIABLES(B2);2;5)";
    assertThat(book.eval(sd)).isCloseTo(1, within(1e-12));
    book.set("A1", "=RV(\"normal\";10;B1)");
    assertThat(book.eval(sd)).isCloseTo(2, within(1e-12));
    book.set("B1", 3);
    assertThat(book.eval(sd)).isCloseTo(3, within(1e-12));
  }

  @Test
  void tooManyVariablesAreRefused() {
    for (int row = 1; row <= Variables.LIMIT + 1; row++) {
      book.set("A" + row, "=RV(\"normal\";1;1)");
    }
    book.set("B1", "=SUM(A:A)");
    assertThat(book.error("=MODEL_VARIABLES(B1)")).contains("more than 5000 random variables");
  }

  /** The calculated book, but for one cell that shows another number. */
  private WorkbookView showing(String address, double number) {
    WorkbookView view = book.calculated();
    CellAddress cell = book.cell(address);
    return (WorkbookView)
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {WorkbookView.class},
            (proxy, method, arguments) -> {
              Object answer = method.invoke(view, arguments);
              if (answer instanceof Value[][] values
                  && arguments[0] instanceof RangeAddress range
                  && range.contains(cell)) {
                values[cell.row() - range.firstRow()][cell.column() - range.firstColumn()] =
                    Value.of(number);
              }
              return answer;
            });
  }
}
