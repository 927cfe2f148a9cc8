package org.betacalc.sheets.workbook;

/** The way in which a host writes formulas. Function names are English in both. */
public enum Dialect {
  /** As UNO gives them: {@code SUM($'My sheet'.A1:B2;{1;2|3;4})}. */
  CALC,
  /** As Excel files hold them: {@code SUM('My sheet'!A1:B2,{1,2;3,4})}. */
  EXCEL
}
