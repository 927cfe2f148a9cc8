package org.betacalc.sheets.compiler.trace;

import java.lang.ref.SoftReference;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.betacalc.sheets.compiler.formula.Formula;
import org.betacalc.sheets.compiler.formula.Part;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.DefinedName;
import org.betacalc.sheets.workbook.Dialect;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.WorkbookView;

/**
 * Parses each formula once, so that an edit of a number costs no parsing. It is bounded, and gives
 * way when the heap runs short.
 */
public final class ParsedFormulas {
  private static final int LIMIT = 250_000;
  private static final Map<Dialect, SoftReference<Map<String, Formula>>> KNOWN =
      new ConcurrentHashMap<>();

  private ParsedFormulas() {}

  /** The formula of a cell, to be taken apart; empty if it has none that can be read. */
  public static Optional<Part> in(CellAddress cell, WorkbookView workbook) {
    try {
      return Optional.ofNullable(workbook.formula(cell))
          .map(text -> of(text, workbook.dialect()).in(cell, workbook));
    } catch (SheetException unreadable) {
      return Optional.empty();
    }
  }

  /** The cells that a defined name stands for, each with the first such name. */
  public static Map<CellAddress, String> namedCells(WorkbookView workbook) {
    Map<CellAddress, String> named = new HashMap<>();
    for (DefinedName name : workbook.names()) {
      cellOf(name, workbook).ifPresent(cell -> named.putIfAbsent(cell, name.name()));
    }
    return named;
  }

  /** The one cell that a defined name stands for. */
  public static Optional<CellAddress> cellOf(DefinedName name, WorkbookView workbook) {
    try {
      return of("=" + name.formula(), workbook.dialect()).soleReference(name.base(), workbook);
    } catch (SheetException unreadable) {
      return Optional.empty();
    }
  }

  /** The cell, the cell that it only refers to, and so on. */
  public static List<CellAddress> referenceChain(CellAddress cell, WorkbookView workbook) {
    Set<CellAddress> chain = new LinkedHashSet<>();
    Optional<CellAddress> next = Optional.of(cell);
    while (next.isPresent() && chain.add(next.get())) {
      next = in(next.get(), workbook).flatMap(Part::soleReference);
    }
    return List.copyOf(chain);
  }

  public static Formula of(String text, Dialect dialect) {
    SoftReference<Map<String, Formula>> kept = KNOWN.get(dialect);
    Map<String, Formula> known = kept == null ? null : kept.get();
    if (known == null || known.size() >= LIMIT) {
      known = new ConcurrentHashMap<>();
      KNOWN.put(dialect, new SoftReference<>(known));
    }
    return known.computeIfAbsent(text, unused -> Formula.parse(text, dialect));
  }
}
