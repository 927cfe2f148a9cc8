package org.betacalc.sheets.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.betacalc.core.simulation.FailureEstimate;
import org.betacalc.sheets.Engine;
import org.betacalc.sheets.TestBook;
import org.betacalc.sheets.analysis.reliability.DesignTableQuestion;
import org.betacalc.sheets.analysis.reliability.DesignValue;
import org.betacalc.sheets.analysis.reliability.FormIndexQuestion;
import org.betacalc.sheets.analysis.reliability.PointNumber;
import org.betacalc.sheets.analysis.reliability.SimulationQuestion;
import org.betacalc.sheets.workbook.CellAddress;
import org.junit.jupiter.api.Test;

class AnalysisServiceTest {
  private final Engine engine = new Engine();
  private final TestBook book =
      new TestBook(engine)
          .row("A1", "R", "=RV(\"normal\";200;20)")
          .row("A2", "S", "=RV(\"normal\";125;15)")
          .set("B3", "=B1-B2");
  private final CellAddress margin = book.cell("B3");

  @Test
  void aQuestionGetsTheTypedAnswerThatItsCellFunctionLaysOut() {
    List<DesignValue> values =
        ask(new DesignTableQuestion(margin, PointNumber.NEAREST), Scrutiny.NONE)
            .result()
            .orElseThrow();

    assertThat(values).extracting(DesignValue::name).containsExactly("R", "S");
    assertThat(values.get(0).design())
        .isCloseTo(152, within(1e-6))
        .isEqualTo(book.eval("=FORM_POINT(B3;B1)"));
    assertThat(values.get(1).alpha())
        .isCloseTo(-0.6, within(1e-9))
        .isEqualTo(book.eval("=FORM_ALPHA(B3;B2)"));
  }

  @Test
  void aResultIsRememberedByTheContentOfItsModel() {
    var question = SimulationQuestion.withDefaults(margin, 1);
    FailureEstimate first = ask(question, Scrutiny.NONE).result().orElseThrow();

    book.set("D9", "a note");
    assertThat(ask(question, Scrutiny.METHOD).result().orElseThrow()).isSameAs(first);
    assertThat(
            ask(SimulationQuestion.withDefaults(margin, 2), Scrutiny.NONE).result().orElseThrow())
        .isNotEqualTo(first);
    book.set("B2", "=RV(\"normal\";150;15)");
    assertThat(ask(question, Scrutiny.NONE).result().orElseThrow().beta())
        .isCloseTo(2, within(0.03));
  }

  @Test
  void aRefusalIsAnAnswerThatNamesTheCell() {
    book.set("B3", "=B2/B1");
    Answer<Double> answer = ask(new FormIndexQuestion(margin, PointNumber.NEAREST), Scrutiny.NONE);

    assertThat(answer.result()).isEmpty();
    assertThat(answer.problem().orElseThrow())
        .startsWith("B3: ")
        .isEqualTo(book.error("=FORM_BETA(B3)"));
  }

  @Test
  void doubtsAboutTheModelComeWithTheAnswerWhenTheyWillBeRead() {
    book.row("A4", "partial factor", 1.5).set("B3", "=B1-B4*B2");
    var question = new FormIndexQuestion(margin, PointNumber.NEAREST);

    assertThat(ask(question, Scrutiny.NONE).warnings()).isEmpty();
    Answer<Double> reviewed = ask(question, Scrutiny.MODEL);
    assertThat(reviewed.doubts()).singleElement().asString().contains("PARTIAL_FACTOR");
    assertThat(reviewed.warnings()).isEqualTo(reviewed.doubts());
  }

  @Test
  void theMessagesOfCoreGetTheWordsOfASheet() {
    assertThat(book.error("=RV_CHAR(\"normal\";5;0.05;1)")).endsWith("; use RV");
    book.set("C1", "=SQRT(B1-190)-B2/100");
    assertThat(book.error("=SIM_PF(C1)")).contains("decide with IF or IFERROR whether they fail");
    assertThat(book.error("=SIM_MEAN(C1)")).contains("give it a value there with IF or IFERROR");
    assertThat(book.set("C2", "=ROUND(B1;-1)-B2").call("=FORM_BETA(C2)").warnings())
        .singleElement()
        .asString()
        .endsWith("round only the cells that show results");
  }

  private <A> Answer<A> ask(Question<A> question, Scrutiny scrutiny) {
    return engine.analystOf(book.calculated()).ask(question, scrutiny);
  }
}
