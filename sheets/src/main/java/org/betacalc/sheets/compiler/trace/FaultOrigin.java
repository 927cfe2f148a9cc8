package org.betacalc.sheets.compiler.trace;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;

/** Follows an error back to the cell in which it starts. */
public final class FaultOrigin {
  private FaultOrigin() {}

  public static CellAddress of(CellAddress cell, WorkbookView workbook) {
    Value fault = workbook.value(cell);
    Set<CellAddress> visited = new HashSet<>(Set.of(cell));
    CellAddress origin = cell;
    for (var next = Optional.of(cell);
        next.isPresent();
        next = step(origin, fault, visited, workbook)) {
      origin = next.get();
    }
    return origin;
  }

  private static Optional<CellAddress> step(
      CellAddress cell, Value fault, Set<CellAddress> visited, WorkbookView workbook) {
    String text = workbook.formula(cell);
    if (text == null) {
      return Optional.empty();
    }
    try {
      return ParsedFormulas.of(text, workbook.dialect())
          .precedents(cell, workbook)
          .ranges()
          .stream()
          .flatMap(range -> workbook.usedCells(range).stream())
          .filter(precedent -> visited.add(precedent) && workbook.value(precedent).equals(fault))
          .findFirst();
    } catch (SheetException unreadable) {
      return Optional.empty();
    }
  }
}
