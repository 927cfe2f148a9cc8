package org.betacalc.sheets.workbook;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * The words that an argument accepts. Letter case, spaces, hyphens and accents make no difference.
 */
public final class Choices<T> {
  private static final Pattern IGNORED = Pattern.compile("[^\\p{L}\\p{N}+]");

  private final String what;
  private final List<String> names;
  private final Map<String, T> bySpelling;

  private Choices(String what, List<String> names, Map<String, T> bySpelling) {
    this.what = what;
    this.names = names;
    this.bySpelling = bySpelling;
  }

  /** No choices yet; {@code what} names them in a message, such as "method". */
  public static <T> Choices<T> of(String what) {
    return new Choices<>(what, List.of(), Map.of());
  }

  /** These choices and one more, under its name and its other usual spellings. */
  public Choices<T> with(T choice, String name, String... synonyms) {
    List<String> moreNames = new ArrayList<>(names);
    moreNames.add(name);
    Map<String, T> more = new HashMap<>(bySpelling);
    more.put(spelling(name), choice);
    for (String synonym : synonyms) {
      more.put(spelling(synonym), choice);
    }
    return new Choices<>(what, List.copyOf(moreNames), more);
  }

  public List<String> names() {
    return names;
  }

  /** The choice that {@code word} means; a {@link SheetException} with a suggestion if none. */
  public T read(String word) {
    T choice = bySpelling.get(spelling(word));
    if (choice == null) {
      String cause =
          word.isEmpty() ? "the " + what + " is empty" : what + " '" + word + "' is unknown";
      throw new SheetException(cause + "; " + TypedText.suggestion(word, names));
    }
    return choice;
  }

  private static String spelling(String word) {
    String decomposed = Normalizer.normalize(word, Normalizer.Form.NFKD);
    return IGNORED.matcher(decomposed).replaceAll("").toLowerCase(Locale.ROOT);
  }
}
