package org.betacalc.extension.menu;

import com.sun.star.awt.FontWeight;
import com.sun.star.lang.Locale;
import com.sun.star.sheet.XArrayFormulaRange;
import com.sun.star.sheet.XCellRangeData;
import com.sun.star.table.CellHoriJustify;
import com.sun.star.table.XCellRange;
import com.sun.star.table.XColumnRowRange;
import com.sun.star.text.XTextRange;
import com.sun.star.uno.Any;
import com.sun.star.util.XMergeable;
import com.sun.star.util.XNumberFormats;
import com.sun.star.util.XNumberFormatsSupplier;
import java.util.List;
import java.util.Map;
import org.betacalc.extension.addin.CalcAddIn;
import org.betacalc.extension.document.Uno;
import org.betacalc.extension.document.UnoWorkbook;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.Value;

/** Writes and formats the cells of a new sheet. Lengths are in hundredths of a millimetre. */
final class SheetWriter {
  static final int BLUE = 0x1F4E79;
  private static final int PALE_BLUE = 0xDCE8F5;
  private static final Locale ENGLISH = new Locale("en", "US", "");

  private final UnoWorkbook view;
  private final XNumberFormats formats;

  SheetWriter(ActiveBook book) {
    view = book.view();
    formats = Uno.as(XNumberFormatsSupplier.class, book.document()).getNumberFormats();
  }

  /** A text as it is written in a formula. */
  static String quoted(String text) {
    return '"' + text.replace("\"", "\"\"") + '"';
  }

  /** A cell function's name as UNO writes it, which no language of the interface changes. */
  static String function(String name) {
    return (CalcAddIn.SERVICE + "." + name).toUpperCase(java.util.Locale.ROOT);
  }

  private XCellRange cells(RangeAddress range) {
    return view.cells(range);
  }

  /** Fills a row from {@code first} on: what starts with "=" is a formula, the rest is text. */
  void row(CellAddress first, String... contents) {
    for (int column = 0; column < contents.length; column++) {
      var cell = view.cell(first.offset(0, column));
      if (contents[column].startsWith("=")) {
        cell.setFormula(contents[column]);
      } else {
        Uno.as(XTextRange.class, cell).setString(contents[column]);
      }
    }
  }

  /** Texts stay texts, and any error becomes #N/A. */
  void values(RangeAddress range, List<List<Value>> rows) {
    Object[][] data =
        rows.stream()
            .map(row -> row.stream().map(SheetWriter::datum).toArray())
            .toArray(Object[][]::new);
    Uno.as(XCellRangeData.class, cells(range)).setDataArray(data);
  }

  private static Object datum(Value value) {
    if (value instanceof Value.Numeric numeric) {
      return numeric.number();
    } else if (value instanceof Value.Text text) {
      return text.text();
    }
    return value instanceof Value.Fault ? Any.VOID : "";
  }

  /** Sets texts off from the numbers to their left. */
  void indent(RangeAddress range) {
    style(range, Map.of("HoriJustify", CellHoriJustify.LEFT, "ParaIndent", (short) 300));
  }

  void array(RangeAddress range, String formula) {
    Uno.as(XArrayFormulaRange.class, cells(range)).setArrayFormula(formula);
  }

  void style(RangeAddress range, Map<String, ?> properties) {
    Uno.set(cells(range), properties);
  }

  void heading(CellAddress cell, String text, float points) {
    row(cell, text);
    style(
        RangeAddress.of(cell),
        Map.of("CharWeight", FontWeight.BOLD, "CharHeight", points, "CharColor", BLUE));
  }

  void header(RangeAddress range) {
    style(
        range,
        Map.of("CharWeight", FontWeight.BOLD, "CellBackColor", PALE_BLUE, "IsTextWrapped", true));
  }

  /** Sets a number format, written as in English. */
  void format(RangeAddress range, String code) {
    // Converted to the user's locale, so that the decimal mark is that of the other sheets.
    int key = Uno.call(() -> formats.addNewConverted(code, ENGLISH, new Locale()));
    style(range, Map.of("NumberFormat", key));
  }

  /** Merges a part of a row for a text that wraps. */
  void paragraph(RangeAddress range, int height) {
    Uno.as(XMergeable.class, cells(range)).merge(true);
    style(range, Map.of("IsTextWrapped", true));
    rows(range, "Height", height);
  }

  void rows(RangeAddress range, String property, Object value) {
    Uno.set(Uno.as(XColumnRowRange.class, cells(range)).getRows(), property, value);
  }

  void width(RangeAddress range, int width) {
    Uno.set(Uno.as(XColumnRowRange.class, cells(range)).getColumns(), "Width", width);
  }
}
