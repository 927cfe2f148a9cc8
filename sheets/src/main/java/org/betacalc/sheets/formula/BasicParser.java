package org.betacalc.sheets.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betacalc.sheets.workbook.Dialect;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;
import org.jspecify.annotations.Nullable;

/** Reads operators, references, names, inline arrays and calls. */
final class BasicParser {
  sealed interface Tree {}

  record Literal(List<List<Value>> rows) implements Tree {}

  record Reference(@Nullable String sheet, int row, int column, int lastRow, int lastColumn)
      implements Tree {}

  record Name(String name) implements Tree {}

  record Call(String name, List<Tree> arguments, int position) implements Tree {}

  record Omitted() implements Tree {}

  private static final String SHEET = "(?:\\$?('(?:[^']|'')+'|[\\p{L}\\d_]+)[.!])?";
  private static final Pattern REFERENCE =
      Pattern.compile(
          SHEET
              + "(?:\\$?([A-Z]{1,3})\\$?(\\d+)(?::"
              + SHEET
              + "\\$?([A-Z]{1,3})\\$?(\\d+))?|\\$?([A-Z]{1,3}):\\$?([A-Z]{1,3}))(?![\\w(.])");
  private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
  private static final Pattern TEXT = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"");
  private static final Pattern WORD = Pattern.compile("[\\p{L}_][\\p{L}\\d_.]*");
  private static final List<List<String>> LEVELS =
      List.of(
          List.of("<=", ">=", "<>", "<", ">", "="),
          List.of("&"),
          List.of("+", "-"),
          List.of("*", "/"),
          List.of("^"));

  private final String text;
  private final String separator;
  private final String rowSeparator;
  private int at;

  BasicParser(String text, Dialect dialect) {
    this.text = text;
    separator = dialect == Dialect.CALC ? ";" : ",";
    rowSeparator = dialect == Dialect.CALC ? "|" : ";";
  }

  Tree parse() {
    Tree tree = binary(0);
    if (at < text.length()) {
      throw unreadable();
    }
    return tree;
  }

  private Tree binary(int level) {
    if (level == LEVELS.size()) {
      return unary();
    }
    Tree left = binary(level + 1);
    for (String operator = takeAny(level); operator != null; operator = takeAny(level)) {
      left = new Call(operator, List.of(left, binary(level + 1)), at);
    }
    return left;
  }

  private @Nullable String takeAny(int level) {
    return LEVELS.get(level).stream().filter(this::take).findFirst().orElse(null);
  }

  private Tree unary() {
    if (take("-")) {
      return new Call("negate", List.of(unary()), at);
    }
    Tree tree = take("+") ? unary() : primary();
    return take("%") ? new Call("/", List.of(tree, literal(Value.of(100))), at) : tree;
  }

  private Tree primary() {
    if (take("(")) {
      Tree inner = binary(0);
      expect(")");
      return inner;
    } else if (take("{")) {
      return inlineArray();
    }
    Matcher m = match(REFERENCE);
    if (m != null) {
      String sheet =
          m.group(1) == null ? null : m.group(1).replaceAll("^'|'$", "").replace("''", "'");
      if (m.group(2) == null) {
        return new Reference(sheet, 0, column(m.group(7)), 1_048_575, column(m.group(8)));
      }
      int end = m.group(5) == null ? 2 : 5;
      return new Reference(
          sheet,
          Integer.parseInt(m.group(3)) - 1,
          column(m.group(2)),
          Integer.parseInt(m.group(end + 1)) - 1,
          column(m.group(end)));
    }
    int position = at;
    m = match(WORD);
    if (m == null) {
      return literal(value());
    } else if (!take("(")) {
      return new Name(m.group());
    }
    List<Tree> arguments = new ArrayList<>();
    if (!take(")")) {
      do {
        arguments.add(
            text.startsWith(separator, at) || text.startsWith(")", at) ? new Omitted() : binary(0));
      } while (take(separator));
      expect(")");
    }
    return new Call(m.group().toUpperCase(Locale.ROOT), arguments, position);
  }

  private Tree inlineArray() {
    List<List<Value>> rows = new ArrayList<>();
    do {
      List<Value> row = new ArrayList<>();
      do {
        row.add(value());
      } while (take(separator));
      rows.add(row);
    } while (take(rowSeparator));
    expect("}");
    return new Literal(rows);
  }

  private Value value() {
    int sign = take("-") ? -1 : 1;
    Matcher m = match(NUMBER);
    if (m != null) {
      return Value.of(sign * Double.parseDouble(m.group()));
    }
    m = match(TEXT);
    if (m == null) {
      throw unreadable();
    }
    return Value.of(m.group(1).replace("\"\"", "\""));
  }

  private static Tree literal(Value value) {
    return new Literal(List.of(List.of(value)));
  }

  private static int column(String letters) {
    return letters.chars().reduce(0, (sum, letter) -> sum * 26 + letter - 'A' + 1) - 1;
  }

  private @Nullable Matcher match(Pattern pattern) {
    Matcher matcher = pattern.matcher(text).region(at, text.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }

  private boolean take(String token) {
    skipSpaces();
    boolean found = text.startsWith(token, at);
    at += found ? token.length() : 0;
    skipSpaces();
    return found;
  }

  private void skipSpaces() {
    while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
      at++;
    }
  }

  private void expect(String token) {
    if (!take(token)) {
      throw unreadable();
    }
  }

  private SheetException unreadable() {
    return new SheetException("this formula cannot be read at '" + text.substring(at) + "'");
  }
}
