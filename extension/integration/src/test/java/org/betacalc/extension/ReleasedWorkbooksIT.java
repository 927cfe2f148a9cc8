package org.betacalc.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.extension.tooling.office.Book;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Workbooks that earlier releases saved open whole, and give the values that they gave then. */
class ReleasedWorkbooksIT extends InCalc {
  static final Path RELEASES = PROJECT.resolve("extension/integration/src/test/resources/released");

  private static final double EXACT = 1e-4;

  /** Three standard deviations of the gap between two simulations that each have a c.o.v. of 2%. */
  private static final double SAMPLED = 3 * Math.sqrt(2) * 0.02;

  static List<Path> workbooks() throws IOException {
    try (Stream<Path> files = Files.walk(RELEASES)) {
      return files.filter(file -> file.toString().matches(".*\\.(ods|xlsx)")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("workbooks")
  void opensAndRecalculatesToItsValues(Path released) throws IOException {
    JsonObject values =
        JsonParser.parseString(Files.readString(released.resolveSibling("values.json")))
            .getAsJsonObject()
            .getAsJsonObject(released.getFileName().toString());
    Book book = open(Files.copy(released, folder.resolve(released.getFileName())));
    assertThat(book.errorCells()).as("errors on opening").isEmpty();

    assertThat(book.recalculate().errorCells()).isEmpty();
    assertThat(values.keySet())
        .isNotEmpty()
        .allSatisfy(
            cell -> {
              JsonArray entry = values.getAsJsonArray(cell);
              assertValue(
                  book,
                  cell.replaceAll("[$']", ""),
                  entry.get(0).getAsDouble(),
                  entry.get(1).getAsBoolean());
            });
  }

  /** The precision of a simulated index is that of its probability. */
  private static void assertValue(Book book, String cell, double released, boolean sampled) {
    DoubleUnaryOperator scale =
        sampled && book.formula(cell).matches(".*(SIM_BETA|SIM_TABLE).*")
            ? beta -> StandardNormal.cdf(-beta)
            : DoubleUnaryOperator.identity();
    double expected = scale.applyAsDouble(released);
    assertThat(scale.applyAsDouble(book.number(cell)))
        .as("%s %s", cell, book.formula(cell))
        .isCloseTo(expected, within((sampled ? SAMPLED : EXACT) * Math.abs(expected)));
  }
}
