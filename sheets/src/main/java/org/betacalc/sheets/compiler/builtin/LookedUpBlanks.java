package org.betacalc.sheets.compiler.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.betacalc.sheets.compiler.graph.Graph;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.compiler.graph.Outcomes;
import org.betacalc.sheets.compiler.syntax.Expression;
import org.betacalc.sheets.compiler.syntax.Parser;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;

/**
 * A formula that passes on an empty cell is 0 to a criterion. If VLOOKUP, HLOOKUP or LOOKUP has
 * found that cell, Calc lets it pass the criterion "" as well.
 */
final class LookedUpBlanks {
  private static final Set<String> LOOKUPS = Set.of("VLOOKUP", "HLOOKUP", "LOOKUP");

  private LookedUpBlanks() {}

  /** For each cell, column by column, 1 where it passes in this way; none if no cell can. */
  static List<Node> matching(Invocation call, Term tested, Node criterion) {
    if (!(tested instanceof Term.Area area)) {
      return List.of();
    }
    Algebra algebra = call.algebra;
    Node asksForBlank =
        Outcomes.map(
            call.graph,
            criterion,
            rule -> algebra.of(rule.isConstant() && rule.value().equals(Value.of(""))));
    if (Algebra.is(asksForBlank, 0)) {
      return List.of();
    }
    RangeAddress range = call.terms.clip(area.range());
    Node[][] cells = call.terms.surroundings.cells(range);
    List<Node> passes = new ArrayList<>();
    for (int column = 0; column < range.columns(); column++) {
      for (int row = 0; row < range.rows(); row++) {
        Node isEmpty = algebra.both(asksForBlank, algebra.hasType(cells[row][column], Graph.EMPTY));
        passes.add(
            Algebra.is(isEmpty, 0)
                ? isEmpty
                : algebra.both(isEmpty, isLookedUp(call, range.cell(row, column))));
      }
    }
    return passes;
  }

  /** Unknown where the formula could have the blank from a lookup or from a plain reference. */
  private static Node isLookedUp(Invocation call, CellAddress cell) {
    WorkbookView workbook = call.algebra.workbook;
    String text = workbook.formula(cell);
    if (text == null || !text.startsWith("=")) {
      return call.of(0);
    }
    List<Expression> results = resultsOf(Parser.parse(text.substring(1), workbook.dialect()));
    if (results.stream().noneMatch(LookedUpBlanks::isLookup)) {
      return call.of(0);
    }
    return results.stream()
            .allMatch(result -> isLookup(result) || neverPassesOn(result, call, cell))
        ? call.of(1)
        : call.of(Value.Fault.UNKNOWN);
  }

  private static List<Expression> resultsOf(Expression tree) {
    if (tree instanceof Expression.Call call && call.function().matches("IF|CHOOSE|IFERROR|IFNA")) {
      return call.arguments().stream()
          .skip(call.function().matches("IF|CHOOSE") ? 1 : 0)
          .flatMap(branch -> resultsOf(branch).stream())
          .toList();
    }
    return List.of(tree);
  }

  private static boolean isLookup(Expression result) {
    return result instanceof Expression.Call call && LOOKUPS.contains(call.function());
  }

  private static boolean neverPassesOn(Expression result, Invocation call, CellAddress cell) {
    if (result instanceof Expression.Reference reference
        && reference.first().equals(reference.last())
        && reference.first().sheet() == null) {
      var source =
          new CellAddress(
              cell.sheet(), reference.first().row().value(), reference.first().column().value());
      return call.terms.surroundings.cell(source).isNumeric();
    }
    return result instanceof Expression.Literal
        || result instanceof Expression.Chain
        || result instanceof Expression.Omitted;
  }
}
