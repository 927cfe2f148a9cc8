package org.betacalc.sheets.solver;

/** What parts a number's fraction from its whole in a CSV file. */
public enum DecimalMark {
  POINT('.', ','),
  COMMA(',', '.');

  final char mark;

  /** What groups the thousands. */
  final char other;

  DecimalMark(char mark, char other) {
    this.mark = mark;
    this.other = other;
  }
}
