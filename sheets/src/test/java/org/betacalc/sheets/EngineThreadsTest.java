package org.betacalc.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.betacalc.sheets.call.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** One engine serves every open workbook, the menu and the cells, from whichever thread calls. */
class EngineThreadsTest {
  private static final int THREADS = 6;
  private static final int BOOKS = 3;
  private static final List<String> FORMULAS =
      List.of(
          "=FORM_BETA(B5)",
          "=FORM_TABLE(B5)",
          "=SORM_BETA(B5)",
          "=SIM_TABLE(B5)",
          "=SIM_QUANTILE(B5;0.05;20000)",
          "=PE_SD(B5;\"2n\")",
          "=FORM_SENSITIVITY(B5;B4)",
          "=RV_QUANTILE(B3;0.9)",
          "=CHECK_VERDICT(B5)",
          "=SYSTEM_BETA(B5:B6;\"series\")",
          "=FORM_BETA(B7)",
          "=MODEL_VARIABLES(B5)");

  /**
   * The books have the same addresses and other numbers, and two threads have each, so the threads
   * both share and displace each other's models.
   */
  @Test
  @Timeout(120)
  void everyThreadGetsWhatItWouldGetAlone() throws Exception {
    List<Map<String, Outcome>> alone =
        IntStream.range(0, BOOKS)
            .mapToObj(number -> outcomes(book(new Engine(), number), FORMULAS))
            .toList();
    assertThat(alone)
        .doesNotHaveDuplicates()
        .allSatisfy(
            outcomes ->
                assertThat(outcomes.values())
                    .filteredOn(outcome -> outcome.problem().isPresent())
                    .hasSize(1));

    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (int round = 0; round < 4; round++) {
        var shared = new Engine();
        var start = new CyclicBarrier(THREADS);
        List<Future<Map<String, Outcome>>> together = new ArrayList<>();
        for (int thread = 0; thread < THREADS; thread++) {
          TestBook book = book(shared, thread % BOOKS);
          List<String> order = new ArrayList<>(FORMULAS);
          Collections.shuffle(order, new Random(round == 0 ? 0 : round * THREADS + thread));
          together.add(
              pool.submit(
                  () -> {
                    start.await();
                    return outcomes(book, order);
                  }));
        }
        for (int thread = 0; thread < THREADS; thread++) {
          assertThat(together.get(thread).get()).isEqualTo(alone.get(thread % BOOKS));
        }
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static TestBook book(Engine engine, int number) {
    return new TestBook(engine)
        .name("BETACALC_SECONDS", "100")
        .row("A1", "R", "=RV(\"weibull\";300;25;;D1:F1)", null, "R", "G", 0.2)
        .row("A2", "G", "=RV(\"gamma\";80;8;;D1:F1)")
        .row("A3", "Q", "=RV(\"gumbel\";" + (40 + 10 * number) + ";12)")
        .set("B4", 1.0)
        .set("B5", "=B4*B1-MAX(B2+B3;1.6*B2)")
        .set("B6", "=B1-3*B3")
        .set("B7", "=B2/B1");
  }

  private static Map<String, Outcome> outcomes(TestBook book, List<String> formulas) {
    return formulas.stream().collect(Collectors.toMap(formula -> formula, book::call));
  }
}
