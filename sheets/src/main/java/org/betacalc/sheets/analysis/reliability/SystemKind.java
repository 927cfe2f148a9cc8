package org.betacalc.sheets.analysis.reliability;

import org.betacalc.sheets.workbook.Choices;

/** When a system of margins fails. */
public enum SystemKind {
  /** When any margin does. */
  SERIES,
  /** Only when all do. */
  PARALLEL;

  /** The words for them in a workbook. */
  public static final Choices<SystemKind> WORDS =
      Choices.<SystemKind>of("kind").with(SERIES, "series", "serial").with(PARALLEL, "parallel");
}
