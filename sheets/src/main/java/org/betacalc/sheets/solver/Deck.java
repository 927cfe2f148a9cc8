package org.betacalc.sheets.solver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A solver's input file with placeholders: {@code {{E}}}, or {@code {{E:8}}} for a field of exactly
 * 8 characters. All other bytes are passed on as they are.
 */
public final class Deck {
  /** CalculiX reads the first 20 characters of a number, and drops the rest in silence. */
  private static final int FIELD = 20;

  private static final Pattern PLACEHOLDER =
      Pattern.compile("\\{\\{ *([^{}:\\r\\n]+?) *(?:: *([1-9][0-9]?) *)?}}");
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private final Path file;

  /** One character for each byte. */
  private final String text;

  private Deck(Path file, String text) {
    this.file = file;
    this.text = text;
  }

  public static Deck read(Path file) throws IOException {
    String text = new String(TextFile.bytes(file), ISO_8859_1);
    var deck =
        new Deck(file.toAbsolutePath(), text.substring(text.startsWith(BYTE_ORDER_MARK) ? 3 : 0));
    if (text.indexOf('\0') >= 0) {
      throw new IOException(file + " is not a plain text file; save it as ASCII or UTF-8");
    } else if (deck.placeholders().isEmpty()) {
      throw new IOException(
          file + " has no placeholder; write {{E}} where the value of column E belongs");
    }
    return deck;
  }

  public Path file() {
    return file;
  }

  /** The names in the placeholders, each once. */
  public List<String> placeholders() {
    return PLACEHOLDER.matcher(text).results().map(Deck::name).distinct().toList();
  }

  byte[] filled(Map<String, Double> values) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(match -> written(match, Objects.requireNonNull(values.get(name(match)))))
        .getBytes(ISO_8859_1);
  }

  private static String name(MatchResult match) {
    return TextFile.decode(match.group(1).getBytes(ISO_8859_1));
  }

  private String written(MatchResult match, double value) {
    if (match.group(2) != null) {
      int width = Integer.parseInt(match.group(2));
      String number = fitted(value, width, true, match);
      return " ".repeat(width - number.length()) + number;
    }
    // A sign before the placeholder or an exponent after it shares the field.
    boolean signed = match.start() > 0 && "+-".indexOf(text.charAt(match.start() - 1)) >= 0;
    int end = match.end();
    while (end < Math.min(text.length(), match.end() + 5)
        && "eEdD+-0123456789".indexOf(text.charAt(end)) >= 0) {
      end++;
    }
    return fitted(value, FIELD - (signed ? 1 : 0) - (end - match.end()), false, match);
  }

  /** As many digits as fit. In a fixed-width field, a number without a point is an integer. */
  private static String fitted(double value, int width, boolean withPoint, MatchResult match) {
    for (int digits = 17; digits >= 3; digits--) {
      BigDecimal rounded =
          BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
      int exponent = rounded.precision() - rounded.scale() - 1;
      String plain = rounded.toPlainString();
      String mantissa = rounded.movePointLeft(exponent).toPlainString();
      for (String number :
          List.of(withPoint ? pointed(plain) : plain, pointed(mantissa) + "E" + exponent)) {
        if (number.length() <= width) {
          return number;
        }
      }
    }
    throw new IllegalArgumentException(
        "%s does not fit the %s characters of {{%s}}; widen the field"
            .formatted(value, width, name(match)));
  }

  private static String pointed(String number) {
    return number.contains(".") ? number : number + ".";
  }
}
