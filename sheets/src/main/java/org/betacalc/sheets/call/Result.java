package org.betacalc.sheets.call;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.betacalc.sheets.workbook.Value;

/** What a cell function gives, row by row. */
public record Result(List<List<Value>> rows) {
  public static Result of(double number) {
    return of(Value.of(number));
  }

  public static Result of(String text) {
    return of(Value.of(text));
  }

  public static Result of(Value value) {
    return new Result(List.of(List.of(value)));
  }

  /** A table of numbers with no header. */
  public static Result bare(double[][] rows) {
    return new Result(
        Arrays.stream(rows).map(row -> Arrays.stream(row).mapToObj(Value::of).toList()).toList());
  }

  /** A table under a header row. */
  public static Result table(List<String> header, List<List<Value>> body) {
    List<List<Value>> rows = new ArrayList<>();
    rows.add(header.stream().map(Value::of).toList());
    rows.addAll(body);
    return new Result(rows);
  }
}
