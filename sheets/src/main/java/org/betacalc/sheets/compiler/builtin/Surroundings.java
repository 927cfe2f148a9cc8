package org.betacalc.sheets.compiler.builtin;

import java.util.Optional;
import java.util.function.Predicate;
import org.betacalc.sheets.compiler.graph.Graph;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.WorkbookView;

/** Where a formula stands, and what its functions may ask for. */
public interface Surroundings {
  Graph graph();

  WorkbookView workbook();

  /** The formula's cell, or the whole range of an array formula. */
  RangeAddress place();

  Node cell(CellAddress cell);

  Node[][] cells(RangeAddress range);

  /** Tells which cells may depend on this formula. */
  Predicate<CellAddress> dependents();

  /** Notes what to beware of in this formula. */
  void warn(String warning);

  /** The reference that a text spells out, if it does. */
  Optional<Term> referenceIn(String text);
}
