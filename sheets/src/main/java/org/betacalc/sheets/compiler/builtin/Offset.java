package org.betacalc.sheets.compiler.builtin;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.compiler.graph.Outcomes;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.Value;

/**
 * A call of OFFSET, as a choice among the ranges that it can give. A random amount that could be
 * any number is followed to the end of the used cells, but not to cells that may depend on this
 * formula.
 */
final class Offset {
  private static final int MOST_RANGES = 20_000;

  private final Invocation call;
  private final RangeAddress base;
  private final Predicate<CellAddress> dependent;
  private boolean unbounded;
  private int ranges;

  private Offset(Invocation call, RangeAddress base) {
    this.call = call;
    this.base = base;
    dependent = call.terms.surroundings.dependents();
  }

  static Term of(Invocation call) {
    return call.term(0) instanceof Term.Area area
        ? new Offset(call, area.range()).choice()
        : new Term.Scalar(call.algebra.after(call.value(0), call.of(Value.Fault.ARGUMENT)));
  }

  private Term choice() {
    RangeAddress used = call.algebra.workbook.usedArea(base.sheet());
    return each(
        call.number(1),
        -base.firstRow(),
        used.rows() - base.firstRow(),
        down ->
            each(
                call.number(2),
                -base.firstColumn(),
                used.columns() - base.firstColumn(),
                right -> sized(base.cell(down, right), used)));
  }

  private Term sized(CellAddress corner, RangeAddress used) {
    Node height = call.has(3) ? call.number(3) : call.of(base.rows());
    Node width = call.has(4) ? call.number(4) : call.of(base.columns());
    return each(
        height,
        1,
        used.rows() - corner.row() + 1,
        rows ->
            each(
                width,
                1,
                used.columns() - corner.column() + 1,
                columns -> range(corner, rows, columns)));
  }

  /**
   * The option that an amount picks.
   *
   * @param least below which the range is not on the sheet
   * @param most above which an amount without bounds is not followed
   */
  private Term each(Node amount, int least, int most, IntFunction<Term> option) {
    Term offTheSheet = call.terms.fault(Value.Fault.ARGUMENT);
    if (Outcomes.numbersOf(amount).isPresent()) {
      return call.terms.pick(amount, least, RangeAddress.MAX_ROWS, option, offTheSheet);
    }
    unbounded = true;
    int last = Math.max(least, most);
    Node tooFar = call.graph.lessOrEqual(call.of(last + 1), amount);
    return call.terms.choose(
        List.of(new Term.Case(tooFar, call.terms.fault(Value.Fault.UNKNOWN))),
        call.terms.pick(amount, least, last, option, offTheSheet));
  }

  private Term range(CellAddress corner, int rows, int columns) {
    if (++ranges > MOST_RANGES) {
      throw call.refusal(
          "can give more than " + MOST_RANGES + " ranges here; use INDEX on the table");
    }
    CellAddress far = corner.offset(rows - 1, columns - 1);
    if (far.row() >= RangeAddress.MAX_ROWS || far.column() >= RangeAddress.MAX_COLUMNS) {
      return call.terms.fault(Value.Fault.ARGUMENT);
    }
    RangeAddress range = RangeAddress.spanning(corner, far);
    return unbounded && call.terms.clip(range).cells().stream().anyMatch(dependent)
        ? call.terms.fault(Value.Fault.UNKNOWN)
        : new Term.Area(range);
  }
}
