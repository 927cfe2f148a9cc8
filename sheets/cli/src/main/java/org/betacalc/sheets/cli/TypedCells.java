package org.betacalc.sheets.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.poi.ss.util.CellReference;
import org.betacalc.core.InvalidInputException;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.DefinedName;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.WorkbookView;

/** Reads cells as people type them: Sheet1!E5, 'My sheet'!$E$5, Sheet1.E5, E5:E7, or a name. */
final class TypedCells {
  private static final String CELL = "\\$?([A-Za-z]{1,3})\\$?([1-9][0-9]{0,6})";
  private static final Pattern AREA = Pattern.compile(CELL + "(?:\\s*:\\s*" + CELL + ")?");

  private final WorkbookView workbook;

  TypedCells(WorkbookView workbook) {
    this.workbook = workbook;
  }

  /**
   * The cells that {@code typed} stands for.
   *
   * @throws InvalidInputException with the cause and the cure
   */
  RangeAddress range(String typed) {
    String text = typed.replace('\u00a0', ' ').strip().replaceFirst("^=\\s*", "");
    List<DefinedName> names = names(text);
    if (!names.isEmpty()) {
      return rangeOf(unambiguous(names));
    }
    Optional<RangeAddress> alone = area(0, text);
    if (alone.isPresent()) {
      return area(onlySheetUsing(alone.get()), text).orElseThrow();
    }
    int split = text.contains("!") ? text.lastIndexOf('!') : text.lastIndexOf('.');
    if (split <= 0) {
      throw notACell(text);
    }
    int sheet = sheet(text.substring(0, split).strip());
    String rest = text.substring(split + 1).strip();
    return names(rest).stream()
        .filter(name -> name.scope() == sheet || name.scope() == DefinedName.GLOBAL)
        .max(Comparator.comparingInt(DefinedName::scope))
        .map(this::rangeOf)
        .or(() -> area(sheet, rest))
        .orElseThrow(() -> notACell(text));
  }

  private static InvalidInputException notACell(String text) {
    return new InvalidInputException(
        "'" + text + "' is neither a cell nor a defined name; write a cell as Sheet1!E5");
  }

  private List<DefinedName> names(String text) {
    return workbook.names().stream().filter(name -> name.name().equalsIgnoreCase(text)).toList();
  }

  private DefinedName unambiguous(List<DefinedName> names) {
    DefinedName first =
        names.stream().min(Comparator.comparingInt(DefinedName::scope)).orElseThrow();
    if (names.size() > 1 && first.scope() != DefinedName.GLOBAL) {
      throw new InvalidInputException(
          "several sheets define the name '%s'; give the sheet, as in %s!%1$s"
              .formatted(first.name(), workbook.sheetNames().get(first.scope())));
    }
    return first;
  }

  private RangeAddress rangeOf(DefinedName name) {
    int split = name.formula().lastIndexOf('!');
    return area(0, name.formula().substring(split + 1))
        .filter(any -> split > 0)
        .flatMap(any -> findSheet(name.formula().substring(0, split)))
        .flatMap(sheet -> area(sheet, name.formula().substring(split + 1)))
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "the name '%s' stands for %s, which is no cell; put it in a cell and give that"
                        .formatted(name.name(), name.formula())));
  }

  private int sheet(String typed) {
    return findSheet(typed)
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "there is no sheet '%s'; the workbook has '%s'"
                        .formatted(unquoted(typed), String.join("', '", workbook.sheetNames()))));
  }

  private Optional<Integer> findSheet(String typed) {
    List<String> sheets = workbook.sheetNames();
    for (String name : List.of(typed, unquoted(typed))) {
      for (int sheet = 0; sheet < sheets.size(); sheet++) {
        if (sheets.get(sheet).equalsIgnoreCase(name)) {
          return Optional.of(sheet);
        }
      }
    }
    return IntStream.range(0, sheets.size())
        .filter(sheet -> sheets.get(sheet).strip().equalsIgnoreCase(unquoted(typed)))
        .boxed()
        .findFirst();
  }

  private static String unquoted(String sheet) {
    String name = sheet.replaceFirst("^\\$", "");
    return name.matches("['\"‘’].+['\"’]")
        ? name.substring(1, name.length() - 1).replace("''", "'")
        : name;
  }

  /** A bare address is taken only if no more than one sheet has a formula there. */
  private int onlySheetUsing(RangeAddress area) {
    List<String> sheets = workbook.sheetNames();
    List<Integer> using =
        IntStream.range(0, sheets.size())
            .filter(
                s ->
                    workbook.formula(new CellAddress(s, area.firstRow(), area.firstColumn()))
                        != null)
            .boxed()
            .toList();
    if (using.size() > 1) {
      throw new InvalidInputException(
          "%s holds a formula on several sheets; give the sheet, as in %s!%1$s or %s!%1$s"
              .formatted(area.a1(), sheets.get(using.get(0)), sheets.get(using.get(1))));
    }
    return using.isEmpty() ? 0 : using.get(0);
  }

  private static Optional<RangeAddress> area(int sheet, String text) {
    Matcher match = AREA.matcher(text);
    if (!match.matches()) {
      return Optional.empty();
    }
    RangeAddress range =
        RangeAddress.spanning(
            cell(sheet, match, 1), cell(sheet, match, match.group(3) == null ? 1 : 3));
    return range.lastRow() < RangeAddress.MAX_ROWS && range.lastColumn() < RangeAddress.MAX_COLUMNS
        ? Optional.of(range)
        : Optional.empty();
  }

  private static CellAddress cell(int sheet, Matcher match, int group) {
    return new CellAddress(
        sheet,
        Integer.parseInt(match.group(group + 1)) - 1,
        CellReference.convertColStringToIndex(match.group(group)));
  }
}
