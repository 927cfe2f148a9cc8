package org.betacalc.sheets.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.betacalc.sheets.TestBook;
import org.betacalc.sheets.workbook.RangeAddress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From a table of inputs, as people save it, to the decks of the runs. */
class InputsTest {
  private static final List<String> DECKS = List.of("210000.5, 0.25", "1250, -3");

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "E,A\n210000.5,0.25\n1250,-3\n",
        "\ufeffE;A\r\n210000,5;0,25\r\n1250;-3\r\n\r\n",
        "sep=;\nA;E\n25%;210.000,5\n-3;1.250",
        "E\tA\t\r2.100005E5\t.25\t\r1.25D3\t−3\t\r",
        "\"E\",\"A\"\n\"210,000.5\",\"0.25\"\n\"1,250\",\"-3\"",
        "Pylon, run 2\n\ne (MPa), a [mm2]\n210000.5, 0.25\n\n1250, -3",
        "# made by a script\nE  A\nMPa mm2\n 210000.5   0.25\n 1250 -3",
      })
  void aTableGivesTheSameDecksHoweverItIsSaved(String text) throws IOException {
    assertThat(decks(CsvFile.read(saved(text, StandardCharsets.UTF_8), null))).isEqualTo(DECKS);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
  void otherEncodingsAreRead(String encoding) throws IOException {
    Path file = saved("E;A (mm²)\n210000,5;0,25\n1250;-3", Charset.forName(encoding));
    assertThat(decks(CsvFile.read(file, null))).isEqualTo(DECKS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "E,A/1,2/3,| line 3",
        "E,A/1,2/3,#N/A| line 3",
        "E,A/1,5,2,5| decimal comma",
        "E;A/1.250;2| line 2",
        "E,B/1,2| {{A}} has no column",
        "E,A,A/1,2,3| several columns",
        "E,A| no rows"
      })
  void whatCouldBeMisreadIsRefused(String lines, String cause) throws IOException {
    Path file = saved(lines.replaceAll("(?<!#N)/", "\n"), StandardCharsets.UTF_8);
    assertThatThrownBy(() -> decks(CsvFile.read(file, null))).hasMessageContaining(cause);
  }

  @Test
  void aRangeTakesAlongTheHeadingsAboveIt() throws IOException {
    var book = new TestBook().row("B2", "A", "E").row("B3", "=1/4", 210000.5).row("B4", -3, 1250);
    var range = RangeAddress.spanning(book.cell("B3"), book.cell("C9"));
    assertThat(decks(InputRow.of(book.calculated(), range))).isEqualTo(DECKS);
  }

  @Test
  void aNumberKeepsAsManyDigitsAsItsFieldHolds() throws IOException {
    Deck deck = deck("{{E:8}}|{{A:8}}|-{{E}}");
    assertThat(deck.filled(Map.of("E", 1e-7 / 3, "A", 12.0)))
        .asString(StandardCharsets.UTF_8)
        .isEqualTo("3.333E-8|     12.|-3.33333333333333E-8");
    assertThatThrownBy(() -> deck("{{E:3}}").filled(Map.of("E", 1e30)))
        .hasMessageContaining("widen the field");
  }

  private List<String> decks(List<InputRow> lines) throws IOException {
    Deck deck = deck("{{E}}, {{ A }}");
    InputTable table = InputTable.of(lines, List.of(), deck);
    return table.rows().stream()
        .map(row -> new String(deck.filled(table.values(row)), StandardCharsets.UTF_8))
        .toList();
  }

  private Deck deck(String text) throws IOException {
    return Deck.read(Files.writeString(folder.resolve("model.inp"), text));
  }

  private Path saved(String text, Charset encoding) throws IOException {
    return Files.writeString(folder.resolve("inputs.csv"), text, encoding);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      ignoreLeadingAndTrailingWhitespace = false,
      value = {
        "2, -{{P}}|-250|2, 250",
        "2, -{{P}}|250|2, -250",
        "2, +{{P}}|-2.5|2, -2.5",
        "2, - {{P}}|-250|2, 250",
        "h-{{P}}|-250|h+250",
        "1 2 -{{P}}|-250|1 2 +250",
        "2,-{{P:6}}|-250|2,   250.",
        "- {{P}}|-250|- -250",
        "{{P:real}}|1000|1000.",
        "{{P:4:int}}|12|  12",
        "{{P}}.0,|2.5|2.5,",
        "{{P}}.|2|2.",
        "{{P}}.dat|2|2.dat",
        "{{P}}e3|2.5|2.5e3"
      })
  void aPlaceholderAndItsNeighboursMakeOneNumber(String text, double value, String written)
      throws IOException {
    assertThat(deck(text).filled(Map.of("P", value)))
        .asString(StandardCharsets.UTF_8)
        .isEqualTo(written);
  }

  @Test
  void whatCannotBeWrittenAsMeantIsRefused() {
    assertThatThrownBy(() -> deck("{{P:int}}").filled(Map.of("P", 2.5)))
        .hasMessageContaining("is an integer");
    assertThatThrownBy(() -> deck("{{P}}e3").filled(Map.of("P", 1e30)))
        .hasMessageContaining("exponent");
    assertThatThrownBy(() -> deck("{{P:rael}}")).hasMessageContaining("unknown option 'rael'");
  }
}
