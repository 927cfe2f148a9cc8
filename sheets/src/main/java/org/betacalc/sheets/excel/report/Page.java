package org.betacalc.sheets.excel.report;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.ss.util.WorkbookUtil;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.betacalc.sheets.excel.report.Looks.Look;

/** A sheet of the report, written from the top down, one printed page wide. Texts stay texts. */
final class Page {
  private static final int LONGEST_NAME = 26;
  private static final int LONGEST_TEXT = 2_000;
  private static final float LINE_POINTS = 13.5f;

  /** A cell of a table: a text, or a number if {@code text} is empty and it has one. */
  record Entry(String text, OptionalDouble number, Look look) {
    static Entry of(String text) {
      return of(text, Look.TEXT);
    }

    static Entry of(String text, Look look) {
      return new Entry(text, OptionalDouble.empty(), look);
    }

    static Entry of(double number, String format) {
      return of(OptionalDouble.of(number), format);
    }

    static Entry of(OptionalDouble number, String format) {
      boolean finite = number.isPresent() && Double.isFinite(number.getAsDouble());
      return new Entry(
          finite ? "" : "–", finite ? number : OptionalDouble.empty(), Look.number(format));
    }

    /** A number of any size, to about four digits. */
    static Entry figure(OptionalDouble number) {
      double size = Math.abs(number.orElse(1));
      return of(
          number,
          size == 0
              ? "0"
              : size < 0.001 || size >= 1e7
                  ? "0.000E+00"
                  : size < 1 ? "0.0000" : size < 100 ? "0.000" : size < 1e4 ? "0.0" : "0");
    }
  }

  final XSSFSheet sheet;
  private final Looks looks;
  private final int[] widths;
  private int next;

  /** The sheet takes the wanted name, or the like of it that is free; widths are in characters. */
  Page(XSSFWorkbook book, Looks looks, String wanted, int... widths) {
    String stem =
        WorkbookUtil.createSafeSheetName(
                wanted.substring(0, Math.min(wanted.length(), LONGEST_NAME)))
            .strip();
    String name = stem;
    for (int number = 2; book.getSheet(name) != null; number++) {
      name = stem + " " + number;
    }
    sheet = book.createSheet(name);
    this.looks = looks;
    this.widths = widths.clone();
    for (int column = 0; column < widths.length; column++) {
      sheet.setColumnWidth(column, 256 * widths[column]);
    }
    sheet.setDisplayGridlines(false);
    sheet.setFitToPage(true);
    sheet.getPrintSetup().setPaperSize(PrintSetup.A4_PAPERSIZE);
    sheet.getPrintSetup().setFitHeight((short) 0);
    sheet.getFooter().setCenter("&A, page &P of &N");
  }

  /** The row that is written next, from 0. */
  int row() {
    return next;
  }

  void skip(int rows) {
    next += rows;
  }

  void heading(String text) {
    skip(1);
    line(text, Look.HEADING);
  }

  /** A text across the page. */
  void line(String text, Look look) {
    int width = Arrays.stream(widths).sum();
    sheet.addMergedRegion(new CellRangeAddress(next, next, 0, widths.length - 1));
    Row row = sheet.createRow(next++);
    write(row.createCell(0), Entry.of(text, look));
    row.setHeightInPoints(height(text, width, look));
  }

  /** A header; a heading that starts with "&gt;" stands over numbers. */
  void header(String... headings) {
    add(
        Arrays.stream(headings)
            .map(h -> Entry.of(h.replaceFirst("^>", ""), Look.header(h.startsWith(">"))))
            .toList());
  }

  void add(List<Entry> entries) {
    Row row = sheet.createRow(next++);
    float height = 0;
    for (int column = 0; column < entries.size(); column++) {
      Entry entry = entries.get(column);
      write(row.createCell(column), entry);
      height = Math.max(height, height(entry.text, widths[column] - 2, entry.look));
    }
    row.setHeightInPoints(height);
  }

  private void write(Cell cell, Entry entry) {
    cell.setCellStyle(looks.styleOf(entry.look));
    if (entry.number.isPresent()) {
      cell.setCellValue(entry.number.getAsDouble());
    } else {
      cell.setCellValue(
          entry.text.length() > LONGEST_TEXT
              ? entry.text.substring(0, LONGEST_TEXT) + "…"
              : entry.text);
    }
  }

  /** Excel does not fit the height of a row with merged cells, so it is estimated. */
  private static float height(String text, int width, Look look) {
    float scale = look.points() / 10f;
    double lines = Math.max(1, Math.ceil(Math.min(text.length(), LONGEST_TEXT) * scale / width));
    return (float) Math.min(400, lines * LINE_POINTS * scale + 3);
  }
}
