package org.betacalc.sheets.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.betacalc.core.Deadline;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;
import org.jspecify.annotations.Nullable;

/**
 * A table of Pearson coefficients as people type it: a matrix with the names in its first row and
 * column, or rows of name, name, rho. Empty rows and columns and a header row are passed over.
 *
 * @param names every name in the table
 * @param entries every coefficient typed between two different names
 */
record CorrelationTable(Set<Name> names, List<Entry> entries) {
  /** A cell of the table; {@code place} is null in an inline array. */
  record Field(Value value, @Nullable CellAddress place) {
    boolean isBlank() {
      return value instanceof Value.Empty
          || (value instanceof Value.Text text && TypedText.trim(text.text()).isEmpty());
    }

    /** A text that is not a number stored as text. */
    boolean isWord() {
      return !isBlank() && value instanceof Value.Text text && !TypedText.looksNumeric(text.text());
    }

    Name name() {
      if (isBlank() || value instanceof Value.Fault) {
        throw new SheetException(place, "the correlation table needs a variable's name here");
      }
      return new Name(TypedText.asText(value), place);
    }
  }

  record Name(String text, @Nullable CellAddress place) {}

  record Entry(Name first, Name second, double rho, @Nullable CellAddress place) {}

  static CorrelationTable read(List<List<Field>> grid) {
    List<List<Field>> rows = withoutBlanks(grid);
    var table = new CorrelationTable(new LinkedHashSet<>(), new ArrayList<>());
    if (rows.isEmpty()) {
      return table;
    }
    int width = rows.get(0).size();
    boolean isList =
        rows.stream()
            .skip(1)
            .anyMatch(row -> width > 1 && row.get(1).isWord() && !isDash(row.get(1)));
    if ((isList || rows.size() == 1) && width == 3 && !rows.get(0).get(0).isBlank()) {
      table.readList(rows);
    } else if (!isList && width > 1 && rows.size() > 1) {
      table.readMatrix(rows);
    } else {
      throw new SheetException(
          rows.get(0).get(0).place,
          "this is no correlation table; give a matrix with the variables' names in its first row"
              + " and column, or rows of name, name, rho");
    }
    return table;
  }

  private void readList(List<List<Field>> rows) {
    for (int i = rows.get(0).get(2).isWord() ? 1 : 0; i < rows.size(); i++) {
      List<Field> row = rows.get(i);
      add(row.get(0).name(), row.get(1).name(), row.get(2));
    }
  }

  private void readMatrix(List<List<Field>> rows) {
    List<Field> header = rows.get(0);
    if (header.stream().skip(1).noneMatch(Field::isWord)
        && header.get(0).value instanceof Value.Numeric) {
      throw new SheetException(
          header.get(0).place,
          "the correlation matrix has no names; include the row and the column that name its"
              + " variables");
    }
    for (List<Field> row : rows.subList(1, rows.size())) {
      for (int column = 1; column < header.size(); column++) {
        add(row.get(0).name(), header.get(column).name(), row.get(column));
      }
    }
  }

  private void add(Name first, Name second, Field coefficient) {
    Deadline.current().check("reading the correlation table");
    names.add(first);
    names.add(second);
    if (coefficient.isBlank() || isDash(coefficient)) {
      return;
    }
    double rho = TypedText.asNumber(coefficient.value, "the correlation", coefficient.place);
    if (Math.abs(rho) > 1) {
      throw new SheetException(
          coefficient.place,
          "the correlation of '%s' and '%s' is %s; it must lie between -1 and 1"
              .formatted(first.text, second.text, Value.of(rho).describe()));
    }
    entries.add(new Entry(first, second, rho, coefficient.place));
  }

  private static boolean isDash(Field field) {
    return field.value instanceof Value.Text text && TypedText.trim(text.text()).matches("[-–—]");
  }

  private static List<List<Field>> withoutBlanks(List<List<Field>> grid) {
    List<List<Field>> rows =
        grid.stream().filter(r -> !r.stream().allMatch(Field::isBlank)).toList();
    int[] columns =
        IntStream.range(0, rows.isEmpty() ? 0 : rows.get(0).size())
            .filter(column -> !rows.stream().allMatch(row -> row.get(column).isBlank()))
            .toArray();
    return rows.stream().map(row -> IntStream.of(columns).mapToObj(row::get).toList()).toList();
  }
}
