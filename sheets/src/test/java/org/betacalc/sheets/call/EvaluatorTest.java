package org.betacalc.sheets.call;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import org.betacalc.sheets.Engine;
import org.betacalc.sheets.TestBook;
import org.betacalc.sheets.analysis.CacheKey;
import org.betacalc.sheets.compiler.trace.Snapshot;
import org.betacalc.sheets.functions.Catalogue;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.Value;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
  private static final Parameter CELL =
      Parameter.required("cell", "Tells one calling cell from another.");

  private record Shared() implements CacheKey<Double> {}

  private final TestBook book = new TestBook().name("BETACALC_SECONDS", "2");

  @Test
  void aTimeOutServesTheOtherCellsOfOneRecalculationButNotTheNext() {
    var tries = new AtomicInteger();
    CellFunction slowAtFirst =
        CellFunction.named("SLOW", "", CELL)
            .givingNumber(
                call ->
                    call.<Double>ask(
                        inquiry ->
                            inquiry.remember(
                                new Shared(),
                                () -> {
                                  for (boolean busy = tries.incrementAndGet() == 1;
                                      busy;
                                      Thread.onSpinWait()) {
                                    call.deadline().check("the work");
                                  }
                                  return 7.0;
                                })));
    var evaluator = new Evaluator(List.of(slowAtFirst));
    IntFunction<Outcome> cell =
        number ->
            evaluator.evaluate(book, slowAtFirst, List.of(new Input.Single(Value.of(number))));
    assertThat(cell.apply(1).problem().orElseThrow()).contains("time limit");
    assertThat(cell.apply(2).value()).isEqualTo(Value.Fault.NO_CONVERGENCE);
    assertThat(tries).hasValue(1);
    assertThat(cell.apply(1).value()).isEqualTo(Value.of(7));
    assertThat(cell.apply(2).value()).isEqualTo(Value.of(7));
    assertThat(tries).hasValue(2);
  }

  @Test
  void cancelReachesAConditionalQuantile() {
    book.name("BETACALC_SECONDS", "60")
        .set("A1", "=RV(\"gamma\";10;2)")
        .set("A2", "=RV(\"weibull\";3;0.5)")
        .set("A3", "=RV(\"gamma\";A1;A2)");
    Engine engine =
        new Engine()
            .withCancel(
                () ->
                    StackWalker.getInstance()
                        .walk(
                            frames ->
                                frames.anyMatch(
                                    f -> f.getClassName().endsWith("NumericMarginal"))));
    List<Input> inputs =
        List.of(
            new Input.Cells(RangeAddress.of(book.cell("A3"))), new Input.Single(Value.of(0.99)));
    assertThat(engine.evaluate(book.calculated(), Catalogue.named("RV_QUANTILE"), inputs).value())
        .isEqualTo(Value.Fault.NO_CONVERGENCE);
  }

  @Test
  void onlyTheThreadOfACallCanReachTheHost() {
    var snapshot = new Snapshot(book);
    assertThatThrownBy(
            () -> CompletableFuture.supplyAsync(() -> snapshot.callHost("PI", List.of())).join())
        .hasMessageContaining("only the thread of a call");
  }

  @Test
  void aMistakeInTheProgramIsNotBlamedOnTheUser() {
    CellFunction faulty =
        CellFunction.named("FAULTY", "").givingNumber(call -> Integer.parseInt("x"));
    assertThat(
            new Evaluator(List.of(faulty))
                .evaluate(book, faulty, List.of())
                .problem()
                .orElseThrow())
        .contains("BetaCalc failed", "please report");
  }
}
