package org.betacalc.sheets.excel.read;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A file cannot be opened as a workbook. The message gives the cause and the cure. */
public final class UnreadableWorkbookException extends IOException {
  private static final long serialVersionUID = 1L;

  UnreadableWorkbookException(String message) {
    super(message);
  }

  UnreadableWorkbookException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  static UnreadableWorkbookException damaged(@Nullable Throwable cause) {
    return new UnreadableWorkbookException(
        "the file is damaged or incomplete; copy it again, or repair it in Calc or Excel", cause);
  }

  static UnreadableWorkbookException encrypted() {
    return new UnreadableWorkbookException(
        "the file is encrypted; save a copy without a password and give that");
  }

  static UnreadableWorkbookException oversized(String measure) {
    return new UnreadableWorkbookException(
        "the file is too large: " + measure + "; save a copy with only the sheets that are needed");
  }

  static UnreadableWorkbookException wrongType(String what) {
    return new UnreadableWorkbookException(
        "the file is " + what + "; give a workbook saved as .xlsx, .xlsm, .xls or .ods");
  }
}
