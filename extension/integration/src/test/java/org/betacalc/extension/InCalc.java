package org.betacalc.extension;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.betacalc.extension.tooling.office.Book;
import org.betacalc.extension.tooling.office.Office;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * The base of tests in a real LibreOffice. Each kind of office starts once and serves all test
 * classes; the workbooks of a test are closed after it.
 */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class InCalc {
  /** The project's top folder. */
  public static final Path PROJECT =
      Path.of(System.getProperty("betacalc.project", "..")).toAbsolutePath().normalize();

  /** English and headless, with the extension as it was built. */
  public static final Office.Setup WITH_BETACALC =
      Office.Setup.plain().withExtension(PROJECT.resolve("extension/target/betacalc.oxt"));

  private static final Map<Office.Setup, Office> RUNNING = new HashMap<>();

  /** An empty folder for this test's files. */
  @TempDir protected Path folder;

  private final List<Book> books = new ArrayList<>();

  /** The office with BetaCalc. */
  public static Office calc() {
    return office(WITH_BETACALC);
  }

  /** An office that has never heard of BetaCalc. */
  public static Office calcWithoutBetaCalc() {
    return office(Office.Setup.plain());
  }

  /** A crash fails the test that caused it; the next test gets a new office. */
  public static synchronized Office office(Office.Setup setup) {
    RUNNING.values().removeIf(office -> !office.isRunning());
    return RUNNING.computeIfAbsent(setup, Office::start);
  }

  protected Book newBook() {
    return closedAfterwards(calc().newBook());
  }

  protected Book open(Path file) {
    return closedAfterwards(calc().open(file));
  }

  protected Book closedAfterwards(Book book) {
    books.add(book);
    return book;
  }

  @AfterEach
  void closeBooks() {
    books.forEach(Book::close);
  }
}
