package org.betacalc.sheets.excel.report;

import org.apache.poi.ss.formula.SheetNameFormatter;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.WorkbookView;

/** Ranges as a reader of the report finds them in Excel. */
public final class ExcelNotation {
  private ExcelNotation() {}

  /** Such as 'My sheet'!E5. */
  public static String of(WorkbookView workbook, RangeAddress range) {
    return SheetNameFormatter.format(workbook.sheetNames().get(range.sheet())) + "!" + range.a1();
  }
}
