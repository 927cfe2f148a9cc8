package org.betacalc.sheets.excel.report;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import org.apache.poi.ss.usermodel.BorderStyle;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.usermodel.HorizontalAlignment;
import org.apache.poi.ss.usermodel.VerticalAlignment;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.apache.poi.xssf.usermodel.XSSFColor;
import org.apache.poi.xssf.usermodel.XSSFFont;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.betacalc.sheets.assessment.Verdict;

/** The cell styles of a report, each made once. */
final class Looks {
  static final String ACCENT = "1F4E79";

  /**
   * How a cell looks.
   *
   * @param fill six hexadecimal digits, or empty
   * @param format an Excel number format, or "@" for a text
   */
  record Look(int points, boolean bold, String fill, String format, boolean right, boolean ruled) {
    static final Look TITLE = new Look(16, true, "", "@", false, false);
    static final Look HEADING = new Look(12, true, "", "@", false, false);
    static final Look NOTE = new Look(10, false, "", "@", false, false);
    static final Look TEXT = new Look(10, false, "", "@", false, true);

    static Look header(boolean right) {
      return new Look(10, true, "DDE7F0", "@", right, true);
    }

    static Look number(String format) {
      return new Look(10, false, "", format, true, true);
    }

    static Look of(Verdict.Grade grade) {
      String fill =
          grade == Verdict.Grade.OK ? "C6EFCE" : grade == Verdict.Grade.CHECK ? "FFEB9C" : "FFC7CE";
      return new Look(10, true, fill, "@", false, true);
    }
  }

  private final XSSFWorkbook book;
  private final Map<Look, CellStyle> styles = new HashMap<>();

  Looks(XSSFWorkbook book) {
    this.book = book;
  }

  CellStyle styleOf(Look look) {
    return styles.computeIfAbsent(look, this::create);
  }

  private CellStyle create(Look look) {
    XSSFFont font = book.createFont();
    font.setFontName("Arial");
    font.setFontHeightInPoints((short) look.points);
    font.setBold(look.bold);
    font.setColor(colour(look.points > Look.TEXT.points ? ACCENT : "000000"));
    XSSFCellStyle style = book.createCellStyle();
    style.setFont(font);
    style.setDataFormat(book.createDataFormat().getFormat(look.format));
    style.setAlignment(look.right ? HorizontalAlignment.RIGHT : HorizontalAlignment.LEFT);
    style.setIndention((short) (look.ruled && !look.right ? 1 : 0));
    style.setVerticalAlignment(VerticalAlignment.CENTER);
    style.setWrapText(true);
    if (!look.fill.isEmpty()) {
      style.setFillForegroundColor(colour(look.fill));
      style.setFillPattern(FillPatternType.SOLID_FOREGROUND);
    }
    if (look.ruled) {
      style.setBorderBottom(BorderStyle.THIN);
      style.setBottomBorderColor(colour("BFBFBF"));
    }
    return style;
  }

  private static XSSFColor colour(String digits) {
    return new XSSFColor(HexFormat.of().parseHex(digits));
  }
}
