package org.betacalc.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.betacalc.extension.document.Uno;
import org.betacalc.extension.tooling.office.Book;
import org.betacalc.extension.tooling.office.Office;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Closes workbooks with Excel's macro objects while Java is releasing cell ranges. */
class ClosingIT extends InCalc {
  /** The bridge can freeze only once in each office, at the first such close. */
  private static final int OFFICES = Integer.getInteger("betacalc.offices", 1);

  private static final int CLOSES_IN_EACH = Integer.getInteger("betacalc.closes", 2);
  private static final int PATIENCE_SECONDS = 60;

  static IntStream noCloseFreezes() {
    return IntStream.range(0, OFFICES);
  }

  @ParameterizedTest
  @MethodSource
  void noCloseFreezes(int round) throws Exception {
    try (Office office = Office.start(WITH_BETACALC)) {
      for (int close = 0; close < CLOSES_IN_EACH; close++) {
        Book book = office.newBook();
        Uno.create(book.document(), "ooo.vba.VBAGlobals");
        String calls = "C1:C" + (close == 0 ? 1_500 : 2);
        book.set("A1", "=RV(\"normal\";3;1)")
            .set("C1", "=FORM_BETA($A$1)")
            .fillDown(calls)
            .values(calls);
        assertThat(book.number("C2")).isCloseTo(3, within(1e-9));
        // The macro objects go with the workbook only once this side has let go of them.
        System.gc();
        collectGarbageIn(office);
        CompletableFuture.runAsync(book::close).get(PATIENCE_SECONDS, TimeUnit.SECONDS);
      }
    }
  }

  private static void collectGarbageIn(Office office) throws IOException, InterruptedException {
    long pid =
        office.processes().stream()
            .filter(process -> process.info().command().orElse("").endsWith("soffice.bin"))
            .findFirst()
            .orElseThrow()
            .pid();
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    assertThat(new ProcessBuilder(jcmd, String.valueOf(pid), "GC.run").start().waitFor()).isZero();
  }
}
