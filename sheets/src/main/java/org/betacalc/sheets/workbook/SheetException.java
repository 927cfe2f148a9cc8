package org.betacalc.sheets.workbook;

import org.jspecify.annotations.Nullable;

/**
 * A workbook cannot be given a right answer. The message is the cause and the cure, in lower case;
 * the cell at fault is added by whoever knows it first.
 */
public final class SheetException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient @Nullable CellAddress cell;
  private final transient Value.Fault fault;
  private final boolean namesItsCell;

  public SheetException(String message) {
    this(null, message);
  }

  public SheetException(@Nullable CellAddress cell, String message) {
    this(cell, message, Value.Fault.ARGUMENT);
  }

  public SheetException(@Nullable CellAddress cell, String message, Value.Fault fault) {
    this(cell, message, fault, false);
  }

  /** A problem whose explanation already starts with its cell. */
  public static SheetException explained(String explanation, Value.Fault fault) {
    return new SheetException(null, explanation, fault, true);
  }

  private SheetException(
      @Nullable CellAddress cell, String message, Value.Fault fault, boolean namesItsCell) {
    super(message);
    this.namesItsCell = namesItsCell;
    this.cell = cell;
    this.fault = fault;
  }

  public @Nullable CellAddress cell() {
    return cell;
  }

  /** The error that the calling cell shows. */
  public Value.Fault fault() {
    return fault;
  }

  /** This problem, laid at {@code place} unless it names a cell already. */
  public SheetException at(CellAddress place) {
    return cell != null || namesItsCell ? this : new SheetException(place, cause(), fault);
  }

  /** The whole explanation, such as "B4: the sd is negative; …". */
  public String explain(WorkbookView workbook) {
    return cell == null ? cause() : workbook.label(cell) + ": " + cause();
  }

  private String cause() {
    return String.valueOf(getMessage());
  }
}
