package org.betacalc.sheets.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.betacalc.sheets.TestBook;
import org.betacalc.sheets.workbook.TypedText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariablesTest {
  private final TestBook book =
      new TestBook()
          .row("A2", "R", "lognormal", 200, 20, "=RV(B2;C2;D2)")
          .row("A3", "S", "gumbel", 100, 25, "=RV(B3;C3;D3)")
          .set("E5", "=E2-E3");

  @Test
  void aVariableShowsItsMeanAndIsListed() {
    assertThat(book.number("E5")).isEqualTo(100);
    assertThat(column(0)).containsExactly("R", "S");
    assertThat(column(1)).containsExactly("E2", "E3");
    assertThat(column(2)).containsExactly("lognormal", "gumbel");
    assertThat(column(4)).containsExactly("20", "25");
    assertThat(book.why("E2")).isEqualTo("OK");
  }

  @Test
  void theGivenNameGoesBeforeTheDefinedNameTheLabelAndTheAddress() {
    book.name("fy", "$Sheet1.$E$2").name("unused", "$Sheet1.$E$3");
    book.set("E3", "=RV(B3;C3;D3;\" load \")").set("E4", "=RV(\"n\";0;1)").set("E5", "=fy-E3-E4");
    assertThat(column(0)).containsExactly("fy", "load", "E4");
  }

  @Test
  void eachCallIsAVariableButANamedExpressionIsOne() {
    book.set("E5", "=RV(\"normal\";1;1)-RV(\"normal\";1;1)");
    assertThat(column(0)).hasSize(2);
    book.name("q", "RV(\"normal\";1;1)").set("F1", "=q").set("E5", "=F1+q*q");
    assertThat(column(0)).containsExactly("q");
  }

  @Test
  void aVariableComesAfterThoseThatItIsConditionalOn() {
    book.set("C2", "=2*E3");
    assertThat(column(0)).containsExactly("S", "R");
  }

  @ParameterizedTest
  @CsvSource({
    "Log-Normal,lognormal",
    "LN,lognormal",
    "' GAUSS ',normal",
    "EV1,gumbel",
    "Fréchet,frechet",
    "Type I largest,gumbel",
    "Type I smallest,gumbelmin",
    "Gumbel (min),gumbelmin",
    "EV III,weibull"
  })
  void distributionsAreReadAsPeopleSpellThem(String typed, String meant) {
    book.set("B2", typed);
    assertThat(column(2).get(0)).isEqualTo(meant);
  }

  @Test
  void numbersStoredAsTextAreRead() {
    book.set("C2", " 200,5").set("D2", "7%");
    assertThat(column(3).get(0)).isEqualTo("200.5");
    assertThat(column(4).get(0)).isEqualTo("0.07");
  }

  @Test
  void noScatterMakesAConstant() {
    book.set("D2", 0);
    assertThat(column(0)).containsExactly("S");
    book.set("D3", 0);
    assertThat(error()).startsWith("E5: this cell depends on no random variable");
  }

  @Test
  void aBadArgumentIsRefusedByName() {
    book.set("D2", -1);
    assertThat(error()).startsWith("D2: the sd of E2 is -1; it cannot be negative");
    book.set("D2", null);
    assertThat(error()).startsWith("D2: the sd of E2 is empty");
    book.set("D2", "1,234");
    assertThat(error()).startsWith("D2: ").contains("ambiguous");
    book.set("D2", 20).set("C2", -5);
    assertThat(error()).startsWith("E2: ").contains("mean");
    book.set("E2", "=RV(\"lognrmal\";200;20)");
    assertThat(error())
        .isEqualTo("E2: distribution 'lognrmal' is unknown; did you mean lognormal?");
    assertThat(book.why("E5")).isEqualTo(error());
  }

  private String error() {
    return book.error("=MODEL_VARIABLES(E5)");
  }

  private List<String> column(int index) {
    var outcome = book.call("=MODEL_VARIABLES(E5)");
    assertThat(outcome.problem()).isEmpty();
    return outcome.rows().stream().skip(1).map(row -> TypedText.asText(row.get(index))).toList();
  }
}
