package org.betacalc.sheets.workbook;

import java.util.List;

/** An argument as it passes between a host and a function. */
public sealed interface Input {
  /** An argument that was left out or left empty. */
  enum Omitted implements Input {
    ARGUMENT
  }

  /** One value. */
  record Single(Value value) implements Input {}

  /** The values of a range or an array, row by row. */
  record Table(List<List<Value>> rows) implements Input {}

  /** The cells themselves. */
  record Cells(RangeAddress range) implements Input {}
}
