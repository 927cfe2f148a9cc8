package org.betacalc.extension;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.star.sheet.XDatabaseRanges;
import com.sun.star.sheet.XNamedRanges;
import com.sun.star.table.XColumnRowRange;
import java.util.List;
import org.betacalc.extension.document.Uno;
import org.betacalc.extension.document.UnoValues;
import org.betacalc.extension.tooling.office.Book;
import org.betacalc.sheets.workbook.CalcSettings;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.DefinedName;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.Value;
import org.junit.jupiter.api.Test;

class WorkbookViewIT extends InCalc {
  @Test
  void valuesKeepErrorCodesAndTellEmptyFromEmptyText() {
    Book book = newBook().setRow("B2", 1.5, "text", "", "=\"\"", "=1/0", "=NA()", "=TRUE()");

    assertThat(book.values("B2:H2").get(0))
        .containsExactly(
            Value.of(1.5),
            Value.of("text"),
            Value.empty(),
            Value.of(""),
            Value.Fault.DIV0,
            Value.Fault.NA,
            Value.of(1));
    assertThat(book.value("D2")).isEqualTo(Value.empty());
    assertThat(book.value("E2")).isEqualTo(Value.of(""));
  }

  @Test
  void textThatLooksLikeAFormulaIsNone() {
    Book book =
        newBook().setText("B2", "=1+1").set("C2", "=1+1").setText("D2", "{=1}").set("E2", 3);

    assertThat(book.view().formulas(book.address("B2:F2"))[0])
        .containsExactly(null, "=1+1", null, null, null);
    assertThat(book.view().formula(book.address("B2").first())).isNull();
    assertThat(book.value("B2")).isEqualTo(Value.of("=1+1"));
  }

  @Test
  void everyCellOfAnArrayFormulaShowsItAndKnowsItsRange() {
    Book book = newBook().setArray("B2:C3", "={1;2|3;4}*2").setArray("B4:C4", "={1;2}");

    assertThat(book.view().formulas(book.address("C3:D3"))[0])
        .containsExactly("{={1;2|3;4}*2}", null);
    assertThat(book.view().arrayAround(book.address("C3").first()))
        .isEqualTo(book.address("B2:C3"));
  }

  @Test
  void namesOfBothScopesAndDatabaseRanges() {
    Book book = newBook().addSheet("Jo's loads").define("span", "$Sheet1.$B$2");
    Uno.as(XNamedRanges.class, Uno.get(book.view().sheet(1), "NamedRanges"))
        .addNewByName("above", "C4*2", new com.sun.star.table.CellAddress((short) 1, 2, 4), 0);
    Uno.as(XDatabaseRanges.class, Uno.get(book.document(), "DatabaseRanges"))
        .addNewByName("tests", UnoValues.address(book.address("Jo's loads.A1:B9")));

    assertThat(book.view().names())
        .containsExactly(
            new DefinedName("span", DefinedName.GLOBAL, "$Sheet1.$B$2", new CellAddress(0, 0, 0)),
            new DefinedName("above", 1, "C4*2", new CellAddress(1, 4, 2)),
            new DefinedName(
                "tests", DefinedName.GLOBAL, "$'Jo''s loads'.$A$1:$B$9", new CellAddress(1, 0, 0)));
  }

  @Test
  void settingsFollowTheDocumentAndItsOrigin() {
    Book book = newBook();
    assertThat(book.view().settings()).isEqualTo(CalcSettings.CALC);
    assertThat(open(book.save(folder.resolve("a.xlsx"))).view().settings())
        .isEqualTo(CalcSettings.EXCEL);

    Uno.set(book.document(), "RegularExpressions", true);
    assertThat(book.view().settings().patterns())
        .isEqualTo(CalcSettings.Patterns.REGULAR_EXPRESSIONS);
  }

  @Test
  void usedAreaAndHiddenRows() {
    Book book = newBook().set("D3", 1).set("B7", "x");
    Uno.set(Uno.as(XColumnRowRange.class, book.range("A3")).getRows(), "IsVisible", false);

    assertThat(book.view().usedArea(0)).isEqualTo(book.address("A1:D7"));
    assertThat(book.view().isRowHidden(0, 2, false)).isTrue();
    assertThat(book.view().isRowHidden(0, 2, true)).isFalse();
    assertThat(book.view().isRowHidden(0, 3, false)).isFalse();
  }

  @Test
  void theHostComputesItsOwnFunctions() {
    var view = newBook().view();
    var table = new Input.Table(List.of(List.of(Value.of(2), Value.empty(), Value.of(4))));
    var four = new Input.Single(Value.of(4));

    assertThat(view.callHost("ROMAN", List.of(four)).orElseThrow()[0])
        .containsExactly(Value.of("IV"));
    assertThat(view.callHost("AVERAGE", List.of(table)).orElseThrow()[0])
        .containsExactly(Value.of(3));
    assertThat(view.callHost("BESSELJ", List.of(four, four))).isPresent();
    assertThat(view.callHost("ACOS", List.of(four)).orElseThrow()[0][0])
        .isInstanceOf(Value.Fault.class);
    assertThat(view.callHost("NO_SUCH_FUNCTION", List.of())).isEmpty();
  }
}
