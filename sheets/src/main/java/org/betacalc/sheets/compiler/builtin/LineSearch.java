package org.betacalc.sheets.compiler.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.betacalc.sheets.compiler.builtin.Term.Case;
import org.betacalc.sheets.compiler.graph.Graph;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.compiler.graph.Outcomes;
import org.betacalc.sheets.workbook.CalcSettings;
import org.betacalc.sheets.workbook.Value;

/**
 * Looks for a key in a row or column. With a random key or table this is a chain of comparisons,
 * whose jumps a search for design points can see.
 */
final class LineSearch {
  private final Invocation call;
  private final Algebra algebra;
  private final Graph graph;
  private final Node key;
  private final List<Node> entries;
  private final boolean down;

  LineSearch(Invocation call, Node key, List<Node> entries, boolean down) {
    this.call = call;
    algebra = call.algebra;
    graph = call.graph;
    this.key = key;
    this.entries = entries;
    this.down = down;
  }

  /** What {@code found} makes of the first (or last) entry that equals the key. */
  Term exact(boolean withPatterns, boolean fromEnd, IntFunction<Term> found, Term missing) {
    List<Case> cases = new ArrayList<>(List.of(keyFault()));
    for (int i = 0; i < entries.size(); i++) {
      int index = fromEnd ? entries.size() - 1 - i : i;
      if (add(cases, test(withPatterns ? "like" : "=", entries.get(index)), index, found)) {
        break;
      }
    }
    return call.terms.choose(cases, missing);
  }

  /** Of the last entry that is not beyond the key, in a line that ought to be sorted. */
  Term sorted(boolean rising, IntFunction<Term> found) {
    List<Node> reached = entries.stream().map(entry -> test(rising ? "<=" : ">=", entry)).toList();
    Node unsorted = isOutOfOrder(reached, rising);
    if (!Algebra.is(unsorted, 0) && entries.stream().allMatch(Node::isConstant)) {
      List<Value> values = entries.stream().map(Node::value).toList();
      return atPlace(new UnsortedLine(call, values, down, rising).placeOf(key), found);
    } else if (Algebra.is(unsorted, 1)) {
      throw UnsortedLine.refusal(call);
    }
    List<Case> cases =
        new ArrayList<>(
            List.of(keyFault(), new Case(unsorted, call.terms.fault(Value.Fault.UNKNOWN))));
    for (int i = entries.size() - 1; i >= 0; i--) {
      if (add(cases, reached.get(i), i, found)) {
        break;
      }
    }
    return call.terms.choose(cases, call.terms.fault(Value.Fault.NA));
  }

  /** Of the entry nearest to the key on one side of it, in a line of any order. */
  Term nearest(boolean below, boolean fromEnd, IntFunction<Term> found, Term missing) {
    Node best = call.of(0);
    Node place = call.of(0);
    for (int i = 0; i < entries.size(); i++) {
      int index = fromEnd ? entries.size() - 1 - i : i;
      Node entry = entries.get(index);
      Node closer =
          algebra.either(
              algebra.not(place), algebra.compare(below ? ">" : "<", entry, best, false));
      Node taken = algebra.both(test(below ? "<=" : ">=", entry), closer);
      best = graph.select(taken, entry, best);
      place = graph.select(taken, call.of(index + 1), place);
    }
    List<Case> cases = List.of(keyFault(), new Case(algebra.not(place), missing));
    return call.terms.choose(cases, atPlace(place, found));
  }

  private Term atPlace(Node place, IntFunction<Term> found) {
    return call.terms.pick(
        place, 1, entries.size(), i -> found.apply(i - 1), call.terms.fault(Value.Fault.NA));
  }

  private Case keyFault() {
    return faultOf(key, call);
  }

  /** A case that never holds, but makes an error in {@code value} the result. */
  static Case faultOf(Node value, Invocation call) {
    return new Case(call.algebra.after(value, call.of(0)), call.terms.fault(Value.Fault.NA));
  }

  /** Adds the case unless it cannot hold, and tells whether it always does. */
  private static boolean add(List<Case> cases, Node condition, int index, IntFunction<Term> found) {
    if (!Algebra.is(condition, 0)) {
      cases.add(new Case(condition, found.apply(index)));
    }
    return Algebra.is(condition, 1);
  }

  /**
   * Whether the entries below the key, those equal to it and those above it fail to come in that
   * order. Calc's answer then hangs on the details of its bisection.
   */
  private Node isOutOfOrder(List<Node> reached, boolean rising) {
    if (entries.stream().allMatch(Node::isConstant) && !key.isConstant()) {
      return algebra.of(
          !isInOrder(Value.Numeric.class, rising)
              || !(key.isNumeric() || isInOrder(Value.Text.class, rising)));
    }
    Node met = call.of(0);
    Node passed = call.of(0);
    Node outOfOrder = call.of(0);
    for (int i = 0; i < entries.size(); i++) {
      Node before = test(rising ? "<" : ">", entries.get(i));
      outOfOrder = algebra.either(algebra.both(passed, reached.get(i)), outOfOrder);
      outOfOrder = algebra.either(algebra.both(met, before), outOfOrder);
      met = algebra.either(test("=", entries.get(i)), met);
      passed = algebra.either(test(rising ? ">" : "<", entries.get(i)), passed);
    }
    return outOfOrder;
  }

  /** Whether the fixed entries of one type are sorted. */
  private boolean isInOrder(Class<? extends Value> type, boolean rising) {
    List<Value> values = entries.stream().map(Node::value).filter(type::isInstance).toList();
    return IntStream.range(1, values.size())
        .map(i -> Conversion.order(values.get(i - 1), values.get(i), false))
        .allMatch(order -> rising ? order <= 0 : order >= 0);
  }

  /** Compares an entry with the key: 0 if the two are of different types, or one is an error. */
  private Node test(String operator, Node entry) {
    Node result =
        Outcomes.map(graph, key, k -> Outcomes.map(graph, entry, e -> testLeaves(operator, e, k)));
    return entry.isConstant() && !(entry.value() instanceof Value.Fault)
        ? result
        : graph.select(algebra.isError(entry), call.of(0), result);
  }

  private Node testLeaves(String operator, Node entry, Node leaf) {
    Node wanted = leaf.isConstant() && leaf.value() instanceof Value.Empty ? call.of(0) : leaf;
    boolean like = operator.equals("like");
    Node sameType = graph.equal(graph.typeOf(entry), graph.typeOf(wanted));
    if (entry.isNumeric() && wanted.isNumeric()) {
      return algebra.compare(like ? "=" : operator, entry, wanted);
    } else if ((entry.isNumeric() && wanted.isConstant())
        || (wanted.isNumeric() && entry.isConstant())
        || Algebra.is(sameType, 0)) {
      return call.of(0);
    } else if (!like) {
      return algebra.both(sameType, algebra.compare(operator, entry, wanted, false));
    }
    CalcSettings settings = algebra.workbook.settings();
    return algebra.both(
        sameType,
        algebra.compute(
            "like " + settings,
            true,
            List.of(wanted, entry),
            v ->
                Value.of(
                    TextPattern.matches(
                            Conversion.toText(v.get(0)), Conversion.toText(v.get(1)), settings)
                        ? 1
                        : 0)));
  }
}
