package org.betacalc.sheets.workbook;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.jspecify.annotations.Nullable;

/** Reads names and numbers as people type them. */
public final class TypedText {
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Z}\\u200b\\ufeff]+");
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?) ?([.,]?\\d[\\d.,' ’]*?)([eE][+-]?\\d{1,3})? ?(%?)");
  private static final Pattern PLAIN = Pattern.compile("\\d*[.,]?\\d*");
  private static final Pattern GROUPED =
      Pattern.compile("([1-9]\\d{0,2}([.,' ’])\\d{3}(?:\\2\\d{3})*)(?:(?!\\2)[.,](\\d*))?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[1-9]\\d{0,2}[.,]\\d{3}");

  private TypedText() {}

  /** The text without stray spaces of any kind. */
  public static String trim(String text) {
    return SPACES.matcher(text).replaceAll(" ").strip();
  }

  /** Equal for texts that differ only in letter case, spacing or the encoding of accents. */
  public static String caseless(String text) {
    return Normalizer.normalize(trim(text), Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
  }

  /** A value as a word: a text trimmed, a number written out, anything else empty. */
  public static String asText(Value value) {
    if (value instanceof Value.Text text) {
      return trim(text.text());
    }
    return value instanceof Value.Numeric ? value.describe() : "";
  }

  /** Like {@link #asText}, but 0 is no name: Calc hands on an empty cell as 0. */
  public static String asName(Value value) {
    return value.equals(Value.of(0)) ? "" : asText(value);
  }

  /**
   * Like {@link #asName}, for a value that must not be an error.
   *
   * @param what the word in a message, such as "the kind"
   */
  public static String asWord(Value value, String what, @Nullable CellAddress place) {
    refuseFault(value, what, place);
    return asName(value);
  }

  public static boolean looksNumeric(String text) {
    return NUMBER.matcher(withPlainMinus(text)).matches();
  }

  /**
   * A value as a number, also one stored as text, with a decimal comma or in per cent.
   *
   * @param what the number in a message, such as "the sd"
   * @throws SheetException if it is none, or could be two different ones
   */
  public static double asNumber(Value value, String what, @Nullable CellAddress place) {
    if (value instanceof Value.Numeric numeric) {
      return numeric.number();
    }
    refuseFault(value, what, place);
    String text = asText(value);
    if (text.isEmpty()) {
      throw new SheetException(place, what + " is empty; type a number");
    }
    Matcher parts = NUMBER.matcher(withPlainMinus(text));
    Optional<String> digits = parts.matches() ? plainDigits(parts.group(2)) : Optional.empty();
    if (digits.isEmpty()) {
      throw new SheetException(place, what + " is the text '" + text + "'; type a number");
    } else if (parts.group(3) == null && AMBIGUOUS.matcher(parts.group(2)).matches()) {
      throw new SheetException(
          place,
          "%s is the text '%s', which is ambiguous: it may mean %s or %s; type it as a number"
              .formatted(what, text, digits.get(), digits.get().replace(".", "")));
    }
    String exponent = parts.group(3) == null ? "" : parts.group(3);
    var number = new BigDecimal(parts.group(1) + digits.get() + exponent);
    return asNumber(
        Value.of(number.movePointLeft(2 * parts.group(4).length()).doubleValue()), what, place);
  }

  /** The cure for an unknown word: the known one that it is close to, or else a list. */
  public static String suggestion(String word, Collection<String> known) {
    Comparator<String> byDistance = Comparator.comparingInt(candidate -> distance(word, candidate));
    List<String> some = known.stream().distinct().limit(20).toList();
    return known.stream()
        .min(byDistance)
        .filter(closest -> distance(word, closest) <= Math.min(3, (word.length() + 1) / 3))
        .map(closest -> "did you mean " + closest + "?")
        .orElse("use one of " + String.join(", ", some));
  }

  private static int distance(String a, String b) {
    return LevenshteinDistance.getDefaultInstance().apply(caseless(a), caseless(b));
  }

  private static String withPlainMinus(String text) {
    return trim(text).replace('−', '-').replace('–', '-');
  }

  /** The digits with a decimal point and no grouping. */
  private static Optional<String> plainDigits(String digits) {
    if (PLAIN.matcher(digits).matches()) {
      return Optional.of(digits.replace(',', '.'));
    }
    Matcher grouped = GROUPED.matcher(digits);
    if (!grouped.matches()) {
      return Optional.empty();
    }
    String fraction = grouped.group(3) == null ? "" : "." + grouped.group(3);
    return Optional.of(grouped.group(1).replaceAll("\\D", "") + fraction);
  }

  private static void refuseFault(Value value, String what, @Nullable CellAddress place) {
    if (value instanceof Value.Fault fault) {
      throw new SheetException(
          place, what + " is " + fault.describe() + "; correct that first", fault);
    }
  }
}
