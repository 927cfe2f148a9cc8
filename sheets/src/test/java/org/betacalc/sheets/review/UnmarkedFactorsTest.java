package org.betacalc.sheets.review;

import static org.assertj.core.api.Assertions.assertThat;

import org.betacalc.sheets.TestBook;
import org.betacalc.sheets.workbook.Figures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnmarkedFactorsTest {
  private final TestBook book =
      new TestBook()
          .row("A1", "R", "=RV(\"normal\";400;30)")
          .row("A2", "G", "=RV(\"normal\";100;10)")
          .row("A3", "Q", "=RV(\"normal\";60;15)")
          .row("A4", "d", "=RV(\"normal\";1;0.02)")
          .set("H1", "=FORM_BETA(B9)");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "=B1-(B2*1.2+B3*1.6)|1.2 and 1.6 in B9", "=B1-1.35*100-1.5*B3|1.35 and 1.5 in B9",
            "=0.9*B1-B2-B3|0.9 in B9", "=B1/1.15-B2-B3|1.15 in B9",
        "=B1-1.6*(B2+B3)|1.6 in B9", "=B1-1.25*B2-1.75*B3|1.25 and 1.75",
            "=B1-D1-D2|1.2 in D1, 1.6 in D2", "=CHECK_MARGIN(1;(D1+D2)/B1)|1.2 in D1",
        "=B1-SUMPRODUCT(F2:F3;B2:B3)|1.35 in F2, 1.5 in F3",
            "=B1-MAX(1.4*B2;1.2*B2+1.6*B3)|1.6 in B9"
      })
  void theUsualCombinationsAreFound(String margin, String places) {
    book.set("D1", "=1.2*B2").set("D2", "=1.6*B3").set("F2", 1.35).set("F3", 1.5);
    assertThat(book.set("B9", margin).why("H1")).contains(places, "PARTIAL_FACTOR(");
  }

  @ParameterizedTest
  @CsvSource({
    "γM0,1.05",
    "gamma_Q,1.3",
    "φ =,0.75",
    "phi b,0.85",
    "Ω,1.67",
    "Load factor,1.3",
    "Teilsicherheitsbeiwert,1.1",
    "F.S.,2"
  })
  void soIsALabelledFactor(String label, double value) {
    book.row("A6", label, value)
        .set("B7", "=B6")
        .set("B8", "=IF(B7<1;100*B7;100/B7)")
        .set("B9", "=B1+B8-B2-B3-100");
    assertThat(book.why("H1")).contains(Figures.of(value, 3) + " in B7");
  }

  @Test
  void aDefinedNameIsALabel() {
    book.set("D6", 1.1).name("gamma_M1", "$Sheet1.$D$6").set("B9", "=B1/gamma_M1-B2-B3");
    assertThat(book.why("H1")).contains("1.1 in D6");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "=B1-1.5*B3-B2", "=0.85*B1-B2-B3", "=B1*0.9*B4-B2-B3", "=0.9*B4*B1-B2-B3",
            "=B1-1.2*1.6*B3-B2", "=B1-B2-B3*MODEL_FIXED(1.35)",
        "=B1-IF(E5=1;1.35*B2+1.5*B3;B2+B3)", "=B1-PARTIAL_FACTOR(B5)*B2-B3", "=B1-B6*B2-B3",
            "=B1-B7*B2-B8*B3", "=B1*D5-B2-B3", "=B1-B2-RV(\"normal\";1.35*40;0.9*15)"
      })
  void otherNumbersStayQuiet(String margin) {
    book.row("A5", "γG", 1.35, null, "=B5*100/120", 0)
        .row("A6", "γ", 1.8, "t/m³")
        .row("A7", "lever arm a", 1.2)
        .row("A8", "lever arm b", 1.6);
    assertThat(book.set("B9", margin).why("H1")).isEqualTo("OK");
  }
}
