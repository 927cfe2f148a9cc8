package org.betacalc.sheets.compiler.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.betacalc.sheets.compiler.graph.Graph;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.compiler.syntax.Lexer;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.WorkbookView;

/** SUBTOTAL and AGGREGATE, which can pass over errors, hidden rows and each other. */
final class Subtotals {
  /** By their number, from 1. */
  private static final List<String> STATISTICS =
      List.of(
          "AVERAGE",
          "COUNT",
          "COUNTA",
          "MAX",
          "MIN",
          "PRODUCT",
          "STDEV",
          "STDEVP",
          "SUM",
          "VAR",
          "VARP",
          "MEDIAN",
          "MODE",
          "LARGE",
          "SMALL",
          "PERCENTILE",
          "QUARTILE");

  private static final int LAST_OF_SUBTOTAL = 11;
  private static final int FIRST_WITH_PARAMETER = 14;
  private static final Set<String> FUNCTIONS = Set.of("SUBTOTAL", "AGGREGATE");

  private record Skips(boolean errors, boolean filtered, boolean hidden, boolean subtotals) {}

  private Subtotals() {}

  static void addTo(Builtins all) {
    all.value("SUBTOTAL", "VR*R", Subtotals::subtotal);
    all.value("AGGREGATE", "VVF*F", Subtotals::aggregate);
  }

  private static Node subtotal(Invocation call) {
    int number = call.option(0, 0);
    int statistic = number % 100 > LAST_OF_SUBTOTAL ? 0 : number % 100;
    return compute(call, statistic, call.termsFrom(1), new Skips(false, true, number > 100, true));
  }

  private static Node aggregate(Invocation call) {
    int statistic = call.option(0, 0);
    int options = call.option(1, 0);
    boolean hidden = (options & 1) != 0;
    List<Term> data = statistic >= FIRST_WITH_PARAMETER ? List.of(call.term(2)) : call.termsFrom(2);
    return compute(
        call, statistic, data, new Skips((options & 2) != 0, hidden, hidden, options < 4));
  }

  private static Node compute(Invocation call, int number, List<Term> data, Skips skips) {
    String name = number < 1 || number > STATISTICS.size() ? "MODE" : STATISTICS.get(number - 1);
    if (name.equals("MODE") || (number >= FIRST_WITH_PARAMETER && call.count() != 4)) {
      throw call.refusal("cannot compute its function number " + number);
    }
    Algebra algebra = call.algebra;
    var sample = new Sample(algebra);
    for (Node value : visibleValues(call, data, skips)) {
      Node kept =
          skips.errors || name.equals("COUNT") ? algebra.not(algebra.isError(value)) : call.of(1);
      boolean anyType = name.equals("COUNTA");
      sample.add(
          anyType ? call.of(1) : value,
          anyType ? algebra.both(kept, algebra.not(algebra.hasType(value, Graph.EMPTY))) : kept);
    }
    return switch (name) {
      case "COUNT", "COUNTA" -> sample.count();
      case "MEDIAN" -> new OrderStatistics(sample, call.terms).percentile(call.of(0.5));
      case "LARGE", "SMALL" ->
          new OrderStatistics(sample, call.terms).ranked(parameter(call), name.equals("LARGE"));
      case "PERCENTILE" -> new OrderStatistics(sample, call.terms).percentile(parameter(call));
      case "QUARTILE" -> new OrderStatistics(sample, call.terms).quartile(parameter(call));
      default -> AggregateFunctions.statistic(name, sample);
    };
  }

  private static Node parameter(Invocation call) {
    if (!Shape.of(call.all(3)).isSingle()) {
      throw call.refusal("needs one value as its last argument");
    }
    return call.number(3);
  }

  private static List<Node> visibleValues(Invocation call, List<Term> data, Skips skips) {
    List<Node> values = new ArrayList<>();
    for (Term term : data) {
      List<RangeAddress> ranges =
          term instanceof Term.Areas areas
              ? areas.ranges()
              : term instanceof Term.Area area ? List.of(area.range()) : List.of();
      if (ranges.isEmpty()) {
        values.addAll(Sample.valuesIn(call, term));
      }
      WorkbookView workbook = call.algebra.workbook;
      ranges.stream()
          .flatMap(range -> range.intersection(workbook.usedArea(range.sheet())).stream())
          .flatMap(range -> range.cells().stream())
          .filter(cell -> !isSkipped(cell, skips, workbook))
          .forEach(cell -> values.add(call.terms.all(new Term.Area(RangeAddress.of(cell)))[0][0]));
    }
    return values;
  }

  private static boolean isSkipped(CellAddress cell, Skips skips, WorkbookView workbook) {
    String formula = workbook.formula(cell);
    return (skips.subtotals
            && formula != null
            && Lexer.calls(formula, workbook.dialect(), FUNCTIONS::contains))
        || (skips.filtered && workbook.isRowHidden(cell.sheet(), cell.row(), !skips.hidden));
  }
}
