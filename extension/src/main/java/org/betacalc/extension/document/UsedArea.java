package org.betacalc.extension.document;

import com.sun.star.sheet.CellFlags;
import com.sun.star.sheet.XCellRangeAddressable;
import com.sun.star.sheet.XCellRangesQuery;
import com.sun.star.sheet.XSheetCellCursor;
import com.sun.star.sheet.XSpreadsheet;
import com.sun.star.sheet.XUsedAreaCursor;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XCellRange;
import java.util.Arrays;
import java.util.stream.Stream;
import org.betacalc.sheets.workbook.RangeAddress;

/**
 * The part of a sheet that has content. Calc renews its own record of that only when an edit is
 * over, but calculates in the middle of a paste, so the cells beyond the record are asked too.
 */
final class UsedArea {
  private static final short CONTENT =
      CellFlags.VALUE | CellFlags.DATETIME | CellFlags.STRING | CellFlags.FORMULA;

  private UsedArea() {}

  static RangeAddress of(XSpreadsheet sheet) {
    XSheetCellCursor cursor = sheet.createCursor();
    XCellRangeAddressable place = Uno.as(XCellRangeAddressable.class, cursor);
    CellRangeAddress whole = place.getRangeAddress();
    Uno.as(XUsedAreaCursor.class, cursor).gotoEndOfUsedArea(false);
    CellRangeAddress end = place.getRangeAddress();
    int lastRow = end.EndRow;
    int lastColumn = end.EndColumn;
    for (CellRangeAddress block :
        Stream.concat(
                contentFrom(sheet, end.EndRow + 1, 0, whole),
                contentFrom(sheet, 0, end.EndColumn + 1, whole))
            .toList()) {
      lastRow = Math.max(lastRow, block.EndRow);
      lastColumn = Math.max(lastColumn, block.EndColumn);
    }
    return new RangeAddress(end.Sheet, 0, 0, lastRow, lastColumn);
  }

  private static Stream<CellRangeAddress> contentFrom(
      XSpreadsheet sheet, int row, int column, CellRangeAddress whole) {
    if (row > whole.EndRow || column > whole.EndColumn) {
      return Stream.empty();
    }
    XCellRange rest =
        Uno.call(() -> sheet.getCellRangeByPosition(column, row, whole.EndColumn, whole.EndRow));
    return Arrays.stream(
        Uno.as(XCellRangesQuery.class, rest).queryContentCells(CONTENT).getRangeAddresses());
  }
}
