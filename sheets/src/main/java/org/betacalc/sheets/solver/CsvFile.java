package org.betacalc.sheets.solver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;
import org.jspecify.annotations.Nullable;

/** Reads a CSV file as people and spreadsheets save it. */
public final class CsvFile {
  private static final Pattern DECLARED = Pattern.compile("(?i)\\A\"?sep=(.)\"?");
  private static final Pattern COMMENT = Pattern.compile("(?m)^#(?=\\s+\\p{L}).*$");
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+−]?[1-9]\\d{0,2}[.,]\\d{3} ?%?");
  private static final char ONE_COLUMN = '\u001f';

  private CsvFile() {}

  /**
   * The file's lines.
   *
   * @param given null to tell the decimal mark from the file
   */
  public static List<InputRow> read(Path file, @Nullable DecimalMark given) throws IOException {
    String whole = TextFile.read(file).replace("\u001a", "");
    Matcher declared = DECLARED.matcher(whole);
    String text = COMMENT.matcher(DECLARED.matcher(whole).replaceFirst("")).replaceAll("");
    char delimiter = declared.find() ? declared.group(1).charAt(0) : delimiter(text, given, file);
    if (delimiter == ' ') {
      text = text.replaceAll("(?m)^ +| +$", "").replaceAll(" +", " ");
    }
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .get();
    List<CSVRecord> records;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      records = parser.getRecords();
    } catch (UncheckedIOException malformed) {
      throw new IOException(file + " is not a CSV file: " + malformed.getMessage(), malformed);
    }
    DecimalMark mark = given != null ? given : markIn(records, delimiter);
    List<InputRow> lines = new ArrayList<>();
    for (CSVRecord record : records) {
      String place = file + ", line " + record.getRecordNumber();
      lines.add(new InputRow(place, record.stream().map(cell -> value(cell, mark)).toList()));
    }
    return lines;
  }

  private static char delimiter(String text, @Nullable DecimalMark given, Path file)
      throws IOException {
    List<String> lines =
        text.replaceAll("\"[^\"]*\"", "q").lines().filter(line -> !line.isBlank()).toList();
    List<String> data = lines.stream().filter(line -> line.matches(".*[\\dq].*")).toList();
    for (char candidate : "\t;|".toCharArray()) {
      if (2 * data.stream().filter(line -> line.indexOf(candidate) >= 0).count() > data.size()) {
        return candidate;
      }
    }
    List<String> words = lines.stream().filter(line -> !TypedText.looksNumeric(line)).toList();
    if (words.stream().anyMatch(line -> line.contains(","))
        && 2 * data.stream().filter(line -> line.contains(",")).count() > data.size()) {
      return ',';
    } else if (2 * data.stream().filter(CsvFile::hasSpacedNumbers).count() > data.size()) {
      return ' ';
    } else if (!words.isEmpty() || given == DecimalMark.COMMA || !text.contains(",")) {
      return ONE_COLUMN;
    } else if (given == null && lines.stream().allMatch(line -> line.matches("[^,.]*,\\d[^,.]*"))) {
      throw new IOException(
          "%s: '%s' may be one number or two; add a line of headings, or give --decimal"
              .formatted(file, lines.get(0)));
    }
    return ',';
  }

  private static boolean hasSpacedNumbers(String line) {
    return line.matches(" *[-+.\\d]\\S*(?<!,)( +[-+.\\d]\\S*(?<!,))+ *")
        && !line.matches(" *-?\\d{1,3}( \\d{3})+([.,]\\d+)? *");
  }

  /** The mark that the unambiguous numbers use, or else the one that goes with the delimiter. */
  private static @Nullable DecimalMark markIn(List<CSVRecord> records, char delimiter) {
    Set<DecimalMark> used = EnumSet.noneOf(DecimalMark.class);
    List<String> numbers =
        records.stream().flatMap(CSVRecord::stream).filter(TypedText::looksNumeric).toList();
    for (String cell : numbers) {
      int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
      if (last >= 0 && !AMBIGUOUS.matcher(TypedText.trim(cell)).matches()) {
        boolean isGrouping = cell.indexOf(cell.charAt(last)) < last;
        used.add((cell.charAt(last) == '.') != isGrouping ? DecimalMark.POINT : DecimalMark.COMMA);
      }
    }
    if (!used.isEmpty()) {
      return used.size() == 1 ? used.iterator().next() : null;
    }
    DecimalMark usual = delimiter == ';' ? DecimalMark.COMMA : DecimalMark.POINT;
    return numbers.stream().anyMatch(cell -> cell.indexOf(usual.other) >= 0) ? null : usual;
  }

  /** What is no number, or could be two, stays text; it is refused if the deck needs it. */
  private static Value value(String cell, @Nullable DecimalMark mark) {
    String text = TypedText.trim(cell);
    if (text.isEmpty()) {
      return Value.empty();
    }
    String number = text.replaceFirst("^'", "").replaceFirst("(?<=\\d)[dD](?=[+-]?\\d+$)", "E");
    if (mark != null && AMBIGUOUS.matcher(number).matches()) {
      number =
          number.replace(String.valueOf(mark.other), "").replaceFirst("(?<=\\d)(?= ?%?$)", "E0");
    }
    try {
      return Value.of(TypedText.asNumber(Value.of(number), "a cell", null));
    } catch (SheetException notANumber) {
      return Value.of(text);
    }
  }
}
