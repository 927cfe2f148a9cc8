package org.betacalc.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.betacalc.extension.tooling.office.Book;
import org.betacalc.sheets.templates.Template;
import org.betacalc.sheets.workbook.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TemplatesIT extends InCalc {
  private static final List<Value> VERDICTS =
      List.of(Value.of("OK"), Value.of("NOT OK"), Value.of("CHECK"), Value.of("NO ANSWER"));

  /** Each has a step whose value was worked out apart, and an edit that makes it fail. */
  @ParameterizedTest
  @CsvSource({
    "BLANK,            demand, 140,     resist,  F, 250",
    "STEEL_BEAM,       delta,  20.751,  span,    C, 10",
    "CONCRETE_SECTION, M_R,    448.716, A_nom,   C, 1000",
    "FOOTING,          N_c,    30.140,  width,   C, 1.5",
    "RETAINING_WALL,   P_a,    54.387,  heel,    C, 0.6",
    "TRUSS,            delta,  19.079,  A_top,   C, 15",
    "TEST_RESULTS,     k_n,    1.923,   dead,    F, 80",
    "CALIBRATION,      target, 3.8,     gamma_M, C, 1"
  })
  void calculatesOnOpeningAndFollowsAnEdit(
      Template template, String step, double value, String input, char column, double changed)
      throws IOException {
    Book book = open(template);
    assertThat(book.errorCells()).isEmpty();
    assertThat(book.number(cellOf(book, step))).isCloseTo(value, within(0.001));
    assertThat(verdict(book)).isEqualTo("OK");
    assertThat(limitStates(book))
        .isNotEmpty()
        .allSatisfy(
            row -> {
              boolean close = Math.abs(number(row.get(2)) - number(row.get(4))) <= 0.1;
              assertThat(row.get(9))
                  .isEqualTo(
                      Value.of(close ? "The two agree" : "Curved surface: trust simulation"));
            });

    book.set(cellOf(book, input).replace('C', column), changed);
    assertThat(book.errorCells()).isEmpty();
    assertThat(verdict(book)).isEqualTo("NOT OK");
  }

  @Test
  void theVerdictIsNeverOkOnAnError() throws IOException {
    Book book = open(Template.BLANK);
    String resistance = cellOf(book, "resist");
    book.set(cellOf(book, "rel_class"), "");
    assertThat(verdict(book)).isEqualTo("NO ANSWER");
    book.set(cellOf(book, "rel_class"), "RC1").set(resistance.replace('C', 'E'), "lognrmal");
    assertThat(verdict(book)).isEqualTo("NO ANSWER");
    assertThat(book.values("A1:A60").toString()).contains("did you mean lognormal");
  }

  @Test
  void theWorkbookOfThePapersGivesTheirFigures() throws IOException {
    Book book = open(Template.PAPERS);
    assertThat(book.errorCells()).isEmpty();
    assertFigure(book, "Der Kiureghian Liu.", "beta_1", 1.6529);
    assertFigure(book, "Der Kiureghian Liu.", "beta_a", 1.9871);
    assertFigure(book, "Der Kiureghian Liu.", "beta_b", 2.5081);
    assertFigure(book, "Hohenbichler Rackwitz.", "beta_a", 2.2788);
    assertFigure(book, "Hohenbichler Rackwitz.", "beta_b", 2.4152);
    assertFigure(book, "Zhou Nowak.", "mean", 235.0536);
    assertFigure(book, "Hong.", "exact", 7);
    assertFigure(book, "Kadry El Hami.", "pf", 0.2504);

    book.set(cellOf(book, "Hohenbichler Rackwitz.", "theta"), 0);
    assertFigure(book, "Hohenbichler Rackwitz.", "beta_a", 1.9674);
  }

  private Book open(Template template) throws IOException {
    Path file = folder.resolve(template.fileName());
    try (OutputStream out = Files.newOutputStream(file)) {
      template.write(out);
    }
    return open(file);
  }

  private static void assertFigure(Book book, String sheet, String symbol, double expected) {
    assertThat(book.number(cellOf(book, sheet, symbol))).isCloseTo(expected, within(1e-4));
  }

  private static String verdict(Book book) {
    return book.text("B4");
  }

  private static List<List<Value>> limitStates(Book book) {
    return book.values("A1:J120").stream().filter(row -> VERDICTS.contains(row.get(7))).toList();
  }

  private static String cellOf(Book book, String symbol) {
    return cellOf(book, "", symbol);
  }

  /** The value stands to the right of its symbol. */
  private static String cellOf(Book book, String sheet, String symbol) {
    return sheet + "C" + (book.values(sheet + "B1:B120").indexOf(List.of(Value.of(symbol))) + 1);
  }

  private static double number(Value value) {
    return ((Value.Numeric) value).number();
  }
}
