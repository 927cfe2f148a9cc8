package org.betacalc.sheets.solver;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betacalc.core.InvalidInputException;
import org.betacalc.sheets.workbook.TypedText;

/**
 * A place for a number in a deck, with the characters around it that belong to the same number.
 *
 * @param start where the text that it replaces begins, and {@code end} where that ends
 * @param sign a sign in front of it, with any spaces after that; it is replaced too
 * @param isTerm whether that sign stands between two terms
 * @param width of its fixed field; 0 in free format
 * @param exponent the length of an exponent that is typed after it
 */
record Placeholder(
    String name,
    int start,
    int end,
    String sign,
    boolean isTerm,
    int width,
    Type type,
    int exponent) {
  /** CalculiX reads the first 20 characters of a number, and drops the rest in silence. */
  private static final int FIELD = 20;

  private static final Pattern WRITTEN =
      Pattern.compile(
          "(?<sign>[+-] *)?\\{\\{ *(?<name>[^{}:\\r\\n]+?) *(?<options>:[^{}\\r\\n]*)?}}(?<point>\\.0*(?![\\w&&[^eEdD]]|[eEdD][^-+\\d]))?(?=(?<exponent>[eEdD][+-]?\\d+)?)");

  private static final Pattern OPERAND_LAST = Pattern.compile("[\\w)}.] *$");

  /** How a whole number is written, which tells some solvers what it means. */
  enum Type {
    /** As it comes: 1000 and 0.5. */
    ANY,
    /** Always with a point: 1000. and 0.5. */
    REAL,
    /** Never with a point, as for a node or a count. */
    INTEGER
  }

  /** The placeholders of a deck, whose text has one character for each byte. */
  static List<Placeholder> allIn(String deck) {
    List<Placeholder> all = new ArrayList<>();
    for (Matcher match = WRITTEN.matcher(deck); match.find(); ) {
      all.add(read(match, deck));
    }
    return all;
  }

  /** Whether the value would be written as an integer although nobody has said that it is one. */
  boolean takesForInteger(double value) {
    return type == Type.ANY && exponent == 0 && value == Math.rint(value);
  }

  /** The text that stands in place of this. */
  String filled(double value) {
    boolean signed = !sign.isEmpty();
    boolean negative = sign.startsWith("-") != (value < 0);
    // Two signs in a row are no number: CalculiX reads --250 as 0.
    String first = negative ? "-" : isTerm || sign.startsWith("+") ? "+" : "";
    if (width == 0) {
      return signed
          ? first + fitted(Math.abs(value), FIELD - 1 - exponent)
          : fitted(value, FIELD - exponent);
    }
    String number = signed ? first + fitted(Math.abs(value), width) : fitted(value, width);
    return " ".repeat(sign.length() + width - number.length()) + number;
  }

  private static Placeholder read(Matcher match, String deck) {
    String name = TextFile.decode(match.group("name").getBytes(StandardCharsets.ISO_8859_1));
    int width = 0;
    Type type = match.group("point") == null ? Type.ANY : Type.REAL;
    for (String option : Objects.requireNonNullElse(match.group("options"), "").split(":", -1)) {
      String word = TypedText.caseless(option);
      if (word.matches("[1-9][0-9]?")) {
        width = Integer.parseInt(word);
      } else if (word.matches("real|float|int(eger)?")) {
        type = word.startsWith("int") ? Type.INTEGER : Type.REAL;
      } else if (!word.isEmpty()) {
        throw new InvalidInputException(
            "the deck's {{%s%s}} has the unknown option '%s'; give a width, real or int"
                .formatted(name, match.group("options"), option.strip()));
      }
    }
    String sign = Objects.requireNonNullElse(match.group("sign"), "");
    String before = deck.substring(deck.lastIndexOf('\n', match.start()) + 1, match.start());
    // A dash and a space at the start of a line is a bullet, as in YAML.
    boolean isSign = !(before.isBlank() && sign.length() > 1);
    return new Placeholder(
        name,
        match.start() + (isSign ? 0 : sign.length()),
        match.end(),
        isSign ? sign : "",
        !sign.isEmpty() && OPERAND_LAST.matcher(before).find(),
        width,
        type == Type.ANY && width > 0 ? Type.REAL : type,
        Objects.requireNonNullElse(match.group("exponent"), "").length());
  }

  /** As many digits as fit. */
  private String fitted(double value, int room) {
    if (type == Type.INTEGER && value != Math.rint(value)) {
      throw new InvalidInputException(
          "{{%s}} is an integer in the deck, but its value is %s".formatted(name, value));
    }
    for (int digits = 17; digits >= (type == Type.INTEGER ? 17 : 3); digits--) {
      BigDecimal rounded =
          BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
      String plain = type == Type.REAL ? pointed(rounded.toPlainString()) : rounded.toPlainString();
      int power = rounded.precision() - rounded.scale() - 1;
      String scientific = pointed(rounded.movePointLeft(power).toPlainString()) + "E" + power;
      if (plain.length() <= room) {
        return plain;
      } else if (scientific.length() <= room && exponent == 0 && type != Type.INTEGER) {
        return scientific;
      }
    }
    throw new InvalidInputException(
        "%s does not fit the %s characters of {{%s}}; %s"
            .formatted(
                value,
                room,
                name,
                exponent == 0 ? "widen the field" : "take the exponent after it into the column"));
  }

  private static String pointed(String number) {
    return number.contains(".") ? number : number + ".";
  }
}
