package org.betacalc.sheets.solver;

import org.betacalc.sheets.workbook.TypedText;

/** One run gave no result. The others go on. */
final class RunFailure extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int EXCERPT = 160;

  RunFailure(String reason) {
    super(reason);
  }

  /** A solver's words, cut to one short line. */
  static String excerpt(String output) {
    String line = TypedText.trim(output.replaceAll("\\p{Cntrl}", " "));
    return line.length() > EXCERPT ? line.substring(0, EXCERPT) + "…" : line;
  }
}
