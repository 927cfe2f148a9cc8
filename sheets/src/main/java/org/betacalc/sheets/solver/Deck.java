package org.betacalc.sheets.solver;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A solver's input file with placeholders: {@code {{E}}}, {@code {{E:8}}} for a field of exactly 8
 * characters, {@code {{k:real}}} or {@code {{n:int}}}. All other bytes are passed on as they are.
 */
public final class Deck {
  private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

  private final Path file;

  /** One character for each byte. */
  private final String text;

  private final List<Placeholder> places;

  private Deck(Path file, String text) {
    this.file = file;
    this.text = text;
    places = Placeholder.allIn(text);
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
    return places.stream().map(Placeholder::name).distinct().toList();
  }

  byte[] filled(Map<String, Double> values) {
    var filled = new StringBuilder();
    int copied = 0;
    for (Placeholder place : places) {
      filled.append(text, copied, place.start()).append(place.filled(valueOf(place, values)));
      copied = place.end();
    }
    return filled.append(text, copied, text.length()).toString().getBytes(ISO_8859_1);
  }

  /** For a run that failed: the cure if a value has been taken for an integer; else empty. */
  String hintOnWholeNumbers(Map<String, Double> values) {
    List<String> names =
        places.stream()
            .filter(place -> place.takesForInteger(valueOf(place, values)))
            .map(Placeholder::name)
            .distinct()
            .toList();
    return names.isEmpty()
        ? ""
        : ". %s had no decimal point, being whole; if the solver needs one, as *SPRING does, write {{%s:real}}"
            .formatted(String.join(", ", names), names.get(0));
  }

  private static double valueOf(Placeholder place, Map<String, Double> values) {
    return Objects.requireNonNull(values.get(place.name()));
  }
}
