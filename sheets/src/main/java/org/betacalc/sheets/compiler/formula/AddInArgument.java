package org.betacalc.sheets.compiler.formula;

import java.util.List;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.workbook.RangeAddress;

/** An argument of a BetaCalc function inside a formula. */
public sealed interface AddInArgument {
  /** An argument that was left empty. */
  enum Omitted implements AddInArgument {
    ARGUMENT
  }

  /** A reference that is the same for every outcome. Its cells have not been asked for. */
  record Cells(RangeAddress range) implements AddInArgument {}

  /** Anything else, row by row; a single value is one row of one. */
  record Computed(List<List<Node>> rows) implements AddInArgument {}
}
