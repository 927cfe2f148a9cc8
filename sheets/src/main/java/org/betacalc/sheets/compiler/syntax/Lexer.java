package org.betacalc.sheets.compiler.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.betacalc.sheets.workbook.Dialect;
import org.betacalc.sheets.workbook.SheetException;

/**
 * Cuts the text of a formula into tokens, for whoever searches or edits it. It reads words, numbers
 * and references with the readers of the {@link Parser}, but goes on past syntax that the parser
 * refuses, and loses no character.
 */
public final class Lexer {
  private final Cursor in;
  private final ReferenceParser references;
  private final List<Token> tokens = new ArrayList<>();

  private Lexer(String formula, Dialect dialect) {
    in = new Cursor(formula);
    references = new ReferenceParser(in, dialect);
  }

  /** The tokens, which joined give the formula again. */
  public static List<Token> tokens(String formula, Dialect dialect) {
    var lexer = new Lexer(formula, dialect);
    try {
      while (lexer.in.at < formula.length()) {
        lexer.readToken();
      }
    } catch (SheetException unclosedQuote) {
      lexer.emit(Token.Kind.OTHER, formula.length());
    }
    return lexer.tokens;
  }

  /** The functions that a formula names, as {@link Expression.Call#function} has them. */
  static List<String> functions(String formula, Dialect dialect) {
    return tokens(formula, dialect).stream()
        .filter(token -> token.kind() == Token.Kind.FUNCTION)
        .map(token -> FunctionNames.canonical(token.text(), dialect))
        .toList();
  }

  /**
   * Whether one of its {@link #functions} is wanted. Quick enough to ask of every formula of a
   * workbook on each edit, as only a formula with such a word before a bracket is cut up.
   */
  public static boolean calls(String formula, Dialect dialect, Predicate<String> wanted) {
    for (int opening = formula.indexOf('(');
        opening >= 0;
        opening = formula.indexOf('(', opening + 1)) {
      if (wanted.test(FunctionNames.canonical(Cursor.wordBefore(formula, opening), dialect))) {
        return functions(formula, dialect).stream().anyMatch(wanted);
      }
    }
    return false;
  }

  /** The formula with each token of one kind replaced, and the rest of its text as it is. */
  public static String replace(
      String formula, Dialect dialect, Token.Kind kind, UnaryOperator<String> replacement) {
    return tokens(formula, dialect).stream()
        .map(token -> token.kind() == kind ? replacement.apply(token.text()) : token.text())
        .collect(Collectors.joining());
  }

  private void readToken() {
    Expression reference = references.read();
    if (reference == null) {
      Token.Kind kind = readOther();
      emit(kind, in.at);
    } else if (references.areaStart() >= 0 && !(reference instanceof Expression.Literal)) {
      emit(Token.Kind.OTHER, references.areaStart());
      emit(Token.Kind.AREA, in.at);
    } else {
      // A name on another sheet or in another file, or a deleted reference.
      emit(in.peek() == '(' ? Token.Kind.FUNCTION : Token.Kind.OTHER, in.at);
    }
  }

  private Token.Kind readOther() {
    if (in.takeNumber()) {
      return Token.Kind.NUMBER;
    } else if (Cursor.isWordPart(in.peek())) {
      in.takeWord();
      return in.isBeforeOpening()
          ? Token.Kind.FUNCTION
          : in.peek() == '[' ? Token.Kind.OTHER : Token.Kind.NAME;
    } else if (in.take('(')) {
      return Token.Kind.OPENING;
    } else if (in.take(')')) {
      return Token.Kind.CLOSING;
    } else if (in.peek() == '"' || in.peek() == '\'') {
      in.quoted();
    } else if (in.peek() == '[') {
      skipTablePart();
    } else if (in.peek() != '#' || in.takeFault().isEmpty()) {
      in.at++;
    }
    return Token.Kind.OTHER;
  }

  /** Within square brackets an apostrophe takes the meaning from the next character. */
  private void skipTablePart() {
    int depth = 0;
    do {
      char next = in.peek();
      depth += next == '[' ? 1 : next == ']' ? -1 : 0;
      in.at = Math.min(in.text.length(), in.at + (next == '\'' ? 2 : 1));
    } while (depth > 0 && in.at < in.text.length());
  }

  /** Adds what lies between the last token and {@code end}, if anything does. */
  private void emit(Token.Kind kind, int end) {
    int start = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).end();
    if (end > start) {
      tokens.add(new Token(kind, start, in.text.substring(start, end)));
    }
  }
}
