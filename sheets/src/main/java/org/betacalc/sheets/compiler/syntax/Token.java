package org.betacalc.sheets.compiler.syntax;

/**
 * A piece of the text of a formula.
 *
 * @param start its offset in the formula
 */
public record Token(Kind kind, int start, String text) {
  /** What a piece is. */
  public enum Kind {
    /** The name of a function, as it is written. */
    FUNCTION,
    /** A defined name with no sheet before it. */
    NAME,
    /** The columns and rows of a reference, without its first sheet. */
    AREA,
    NUMBER,
    OPENING,
    CLOSING,
    /** Anything else: texts, sheets, operators, spaces, and whatever cannot be read. */
    OTHER
  }

  public int end() {
    return start + text.length();
  }
}
