package org.betacalc.extension;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.star.table.XColumnRowRange;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.betacalc.extension.document.Uno;
import org.betacalc.extension.tooling.office.Book;
import org.betacalc.extension.tooling.office.Demo;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The main job: an index beside a margin, which follows every edit. */
class LiveIndexIT extends InCalc {
  private static final Offset<Double> CLOSE = within(1e-7);

  /** R − S with sds 3 and 4, so that beta is the margin over 5. */
  static Book beam(Book book) {
    return book.setRow("A2", "R", "normal", 25, 3, "=RV(B2;C2;D2;A2)")
        .setRow("A3", "S", "normal", 10, 4, "=RV(B3;C3;D3;A3)")
        .set("E5", "=E2-E3")
        .set("E6", "=FORM_BETA(E5)");
  }

  /** Der Kiureghian and Liu (1985), Example 1. */
  private static Book firstExample(Book book) {
    return book.setRow("G1", "X1", "X2", 0.5)
        .setRow("A1", "X1", "=RV(\"uniform\";50;100/SQRT(12);;G1:I1)")
        .setRow("A2", "X2", "=RV(\"exponential\";12.5;12.5;;G1:I1)")
        .setRow("A3", "g", "=B1-B2", "=FORM_BETA(B3)", "=NATAF_RHO0(I1;B1;B2)");
  }

  @Test
  void reproducesThePublishedExample() {
    Book book =
        firstExample(newBook())
            .setRow(
                "A4",
                "=FORM_PF(B3)",
                "=FORM_POINT(B3;B1)",
                "=FORM_ALPHA(B3;B1)",
                "=FORM_ALPHA(B3;B2)");
    assertThat(book.number("D3")).isCloseTo(0.5699420, CLOSE);
    assertThat(book.number("C3")).isCloseTo(1.6528716, CLOSE);
    assertThat(book.number("A4")).isCloseTo(0.0491785, CLOSE);
    assertThat(book.number("B4")).isCloseTo(9.873296, within(1e-5));
    assertThat(book.number("C4")).isCloseTo(0.8469882, within(1e-6));
    assertThat(book.number("D4")).isCloseTo(-0.5316117, within(1e-6));
    assertThat(book.why("C3")).isEqualTo("OK");
  }

  @Test
  void followsAMeanAnSdAConstantAndAFormula() {
    Book book = beam(newBook());
    assertThat(book.number("E6")).isCloseTo(3, CLOSE);
    assertThat(book.set("C2", 30).number("E6")).isCloseTo(4, CLOSE);
    assertThat(book.set("D2", 0).number("E6")).isCloseTo(5, CLOSE);
    assertThat(book.set("F1", 4).set("E5", "=E2-E3-F1").number("E6")).isCloseTo(4, CLOSE);
    assertThat(book.set("F1", 8).number("E6")).isCloseTo(3, CLOSE);
    // The margin shows the same number as before, but its scatter has doubled.
    assertThat(book.set("E5", "=E2-2*E3+10-F1").number("E6")).isCloseTo(1.5, CLOSE);
  }

  @Test
  void followsRepeatedEditsInTheUntakenBranchOfAnIf() {
    Book book = beam(newBook()).set("F1", 0).set("F2", "=F1*2").set("F3", "=E2-E3-F2");
    book.set("E5", "=IF(E3>11;F3;100)");
    for (int edit = 0; edit < 4; edit++) {
      assertThat(book.set("F1", edit).number("E6")).isCloseTo((15 - 2 * edit) / 5.0, CLOSE);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {2_000, 20_000})
  void isRightBehindADirtyChain(int length) {
    Book book = beam(newBook()).set("G1", 0).set("H1", "=E2+G1");
    book.set("H2", "=H1+1").fillDown("H2:H" + length);
    book.set("E5", "=H" + length + "-" + (length - 1) + "-E3");
    for (int edit = 0; edit < 3; edit++) {
      assertThat(book.set("G1", 5 * edit).number("E6")).isCloseTo(3 + edit, CLOSE);
    }
  }

  @Test
  void isRightBehindADirtyChainOfConstants() {
    Book book = beam(newBook()).set("H1", 0);
    book.setRows("H2", IntStream.range(1, 2_000).mapToObj(row -> List.of("=H" + row)).toList());
    book.set("E5", "=IF(E3>11;E2-E3-H2000;100)");
    for (int edit = 0; edit < 3; edit++) {
      assertThat(book.set("H1", 2 * edit).number("E6")).isCloseTo(3 - 0.4 * edit, CLOSE);
    }
  }

  @Test
  void followsOffsetNamesAndInsertedRows() {
    Book book = beam(newBook()).setRow("G1", 1, 5, 10).define("load", "$Sheet1.$E$3");
    book.set("E5", "=E2-load-OFFSET(G1;0;G1)");
    assertThat(book.number("E6")).isCloseTo(2, CLOSE);
    assertThat(book.set("H1", 2.5).number("E6")).isCloseTo(2.5, CLOSE);
    assertThat(book.set("G1", 2).number("E6")).isCloseTo(1, CLOSE);
    Uno.as(XColumnRowRange.class, book.view().sheet(0)).getRows().insertByIndex(2, 2);
    assertThat(book.set("C5", 5).number("E8")).isCloseTo(2, CLOSE);
  }

  @Test
  void anAnalysisMayStandLeftOfItsVariableAndFeedAnotherModel() {
    Book book =
        newBook()
            .setRow("A1", "R", "=FORM_ALPHA(C3;C1)", "=RV(\"normal\";25;3)")
            .set("C2", "=RV(\"normal\";10;4)")
            .set("C3", "=C1-C2");
    book.set("D1", "=C1-FORM_POINT(C3;C2)").set("D2", "=FORM_BETA(D1)");
    assertThat(book.recalculate().number("B1")).isCloseTo(0.6, CLOSE);
    assertThat(book.number("D2")).isCloseTo(1.8, CLOSE);
  }

  @Test
  void takesAThousandVariables() {
    Book book =
        newBook()
            .setRows(
                "A1",
                IntStream.range(0, 1_000)
                    .mapToObj(row -> List.of("=RV(\"normal\";1;0.1)"))
                    .toList());
    book.set("B1", "=1010-SUM(A1:A1000)").set("B2", "=FORM_BETA(B1)");
    assertThat(book.number("B2")).isCloseTo(Math.sqrt(10), CLOSE);
  }

  @ParameterizedTest
  @ValueSource(strings = {"ods", "xlsx"})
  void recalculatesAfterSavingAndReopening(String format) {
    Path file = firstExample(newBook()).save(folder.resolve("saved." + format));
    Book book = open(file);
    assertThat(book.number("C3")).isCloseTo(1.6528716, CLOSE);
    assertThat(book.set("I1", 0.2).number("C3")).isLessThan(1.5);
    assertThat(book.set("I1", 0.5).recalculate().number("C3")).isCloseTo(1.6528716, CLOSE);
  }

  @Test
  void twoOpenWorkbooksDoNotMix() {
    Book first = beam(newBook());
    Book second = beam(newBook()).set("D3", 0);
    for (int edit = 0; edit < 2; edit++) {
      assertThat(first.set("C2", 25 + 15 * edit).number("E6")).isCloseTo(3 + 3 * edit, CLOSE);
      assertThat(second.set("C2", 25 + 15 * edit).number("E6")).isCloseTo(5 + 5 * edit, CLOSE);
    }
  }

  @Test
  void aGermanOfficeGivesTheSameNumbers() {
    Book german =
        firstExample(closedAfterwards(office(WITH_BETACALC.withLanguage("de-DE")).newBook()));
    german.type("B1", "=RV(\"uniform\";50;100/WURZEL(12);;G1:I1)").type("I1", "0,5");
    german.type("B3", "=WENN(B1>0,25;SUMME(B1;-B2);B1-B2)");
    assertThat(german.text("I1")).isEqualTo("0,5");
    assertThat(german.number("C3")).isCloseTo(1.6528716, CLOSE);
    assertThat(german.number("D3")).isCloseTo(0.5699420, CLOSE);
  }

  @Test
  void theDemoPrintsItsResults() {
    assertThat(Demo.calculate(newBook()))
        .containsPattern("beta = \\d\\.\\d{4}")
        .contains("yield strength");
  }
}
