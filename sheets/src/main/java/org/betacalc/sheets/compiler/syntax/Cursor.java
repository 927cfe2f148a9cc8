package org.betacalc.sheets.compiler.syntax;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;

/** A place in the text of a formula. */
final class Cursor {
  private static final int EXCERPT = 24;

  private static final List<Value.Fault> FAULTS =
      List.of(
          Value.Fault.NA,
          Value.Fault.DIV0,
          Value.Fault.VALUE,
          Value.Fault.REF,
          Value.Fault.NAME,
          Value.Fault.NUM,
          Value.Fault.NULL);

  final String text;
  int at;

  Cursor(String text) {
    this.text = text;
  }

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  static boolean isWordPart(int c) {
    return c == '_'
        || c == '\\'
        || c == '?'
        || Character.isLetterOrDigit(c)
        || (c > 160 && !Character.isSpaceChar(c));
  }

  /** The word that ends at {@code position}, or before the spaces there; it may be empty. */
  static String wordBefore(String text, int position) {
    int end = position;
    while (end > 0 && isSpace(text.charAt(end - 1))) {
      end--;
    }
    int start = end;
    while (start > 0 && isNamePart(text.charAt(start - 1))) {
      start--;
    }
    return text.substring(start, end);
  }

  /** The next character; 0 at the end. */
  char peek() {
    return peek(0);
  }

  char peek(int ahead) {
    return at + ahead < text.length() ? text.charAt(at + ahead) : 0;
  }

  boolean take(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  boolean take(String expected) {
    boolean found = text.regionMatches(true, at, expected, 0, expected.length());
    at += found ? expected.length() : 0;
    return found;
  }

  String takeWhile(IntPredicate belongs) {
    int start = at;
    while (at < text.length() && belongs.test(text.charAt(at))) {
      at++;
    }
    return text.substring(start, at);
  }

  /** The name of a function, a table or a defined name. */
  String takeWord() {
    return takeWhile(Cursor::isNamePart);
  }

  /** Takes a number without a sign, if one begins here. */
  boolean takeNumber() {
    int start = at;
    int digits = takeWhile(Cursor::isDigit).length();
    digits += take('.') ? takeWhile(Cursor::isDigit).length() : 0;
    if (digits == 0) {
      at = start;
      return false;
    }
    int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
    if (Character.toUpperCase(peek()) == 'E' && isDigit(peek(1 + sign))) {
      at += 1 + sign;
      takeWhile(Cursor::isDigit);
    }
    return true;
  }

  Optional<Value.Fault> takeFault() {
    return FAULTS.stream().filter(fault -> take(fault.describe())).findFirst();
  }

  /** Whether nothing but spaces stands between here and an opening bracket. */
  boolean isBeforeOpening() {
    int start = at;
    skipSpaces();
    boolean opens = peek() == '(';
    at = start;
    return opens;
  }

  void skipSpaces() {
    while (isSpace(peek())) {
      at++;
    }
  }

  void expect(char expected) {
    skipSpaces();
    if (!take(expected)) {
      throw unreadable();
    }
  }

  /** What stands between two quotes, in which a doubled quote is one. */
  String quoted() {
    char quote = text.charAt(at++);
    var content = new StringBuilder();
    while (true) {
      content.append(takeWhile(c -> c != quote));
      if (!take(quote)) {
        throw unreadable();
      } else if (!take(quote)) {
        return content.toString();
      }
      content.append(quote);
    }
  }

  SheetException unreadable() {
    String rest =
        text.substring(Math.min(at, text.length()), Math.min(text.length(), at + EXCERPT));
    return new SheetException(
        "BetaCalc cannot read this formula at "
            + (rest.isEmpty() ? "its end" : "'" + rest + "'")
            + "; write it with ordinary references and functions");
  }

  private static boolean isNamePart(int c) {
    return isWordPart(c) || c == '.';
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
