package org.betacalc.sheets.compiler.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.Value;

/** Aggregates over the cells that meet criteria. */
final class ConditionalFunctions {
  private ConditionalFunctions() {}

  static void addTo(Builtins all) {
    all.value("COUNTIF", "RV", c -> count(c));
    all.value("COUNTIFS", "RV*RV", c -> count(c));
    all.value(
        "SUMIF AVERAGEIF", "RV?R", c -> aggregate(c, c.has(2) ? resized(c) : c.term(0), 0, 2));
    all.value(
        "SUMIFS AVERAGEIFS MINIFS MAXIFS", "RRV*RV", c -> aggregate(c, c.term(0), 1, c.count()));
    all.value("COUNTBLANK", "R", ConditionalFunctions::countBlank);
  }

  /** The range to add up takes the size of the range that is tested. */
  private static Term resized(Invocation call) {
    if (!(call.term(2) instanceof Term.Area area)) {
      return call.term(2);
    }
    Shape shape = Shape.of(call.all(0));
    return new Term.Area(
        RangeAddress.spanning(
            area.range().first(), area.range().cell(shape.rows() - 1, shape.columns() - 1)));
  }

  private static Node count(Invocation call) {
    if (!haveShape(call, Shape.of(call.all(0)), 0, call.count())) {
      return call.of(Value.Fault.ARGUMENT);
    }
    List<Node> passing = passing(call, 0, call.count());
    Optional<Node> withinContent = CountedArea.sum(call, passing);
    if (withinContent.isPresent()) {
      return afterArguments(call, withinContent.get());
    }
    Node total = passing.stream().reduce(call.of(0), call.graph::add);
    Node emptyPasses = call.of(1);
    for (int i = 1; i < call.count(); i += 2) {
      emptyPasses =
          call.algebra.both(
              emptyPasses, Criterion.test(call.algebra, call.value(i), call.of(Value.empty())));
    }
    return afterArguments(
        call, call.graph.add(total, call.graph.multiply(emptyPasses, unread(call))));
  }

  private static Node countBlank(Invocation call) {
    Node total = unread(call);
    for (Node value : Sample.valuesIn(call, call.term(0))) {
      Node isBlank =
          call.algebra.both(
              call.algebra.not(call.algebra.counts(value)),
              call.algebra.compare("=", value, call.of(Value.of(""))));
      total = call.graph.add(total, isBlank);
    }
    return total;
  }

  /** The number of empty cells at the end of a long range, which are not looked at one by one. */
  private static Node unread(Invocation call) {
    return call.of(
        call.term(0) instanceof Term.Area area
            ? (double) (area.range().size() - call.terms.clip(area.range()).size())
            : 0);
  }

  private static Node aggregate(Invocation call, Term data, int from, int to) {
    if (!haveShape(call, Shape.of(call.terms.all(data)), from, to)) {
      return afterArguments(call, call.of(Value.Fault.ARGUMENT));
    }
    List<Node> values = Sample.valuesIn(call, data);
    List<Node> passing = passing(call, from, to);
    var sample = new Sample(call.algebra);
    for (int i = 0; i < values.size(); i++) {
      sample.add(values.get(i), passing.get(i));
    }
    return afterArguments(
        call, AggregateFunctions.statistic(call.name.replaceFirst("IFS?$", ""), sample));
  }

  private static boolean haveShape(Invocation call, Shape shape, int from, int to) {
    if ((to - from) % 2 != 0) {
      throw call.refusal("needs a criterion for each range");
    }
    for (int i = from; i < to; i += 2) {
      if (!Shape.of(call.all(i)).equals(shape)) {
        return false;
      }
    }
    return true;
  }

  private static List<Node> passing(Invocation call, int from, int to) {
    List<Node> passing = new ArrayList<>();
    for (int i = from; i < to; i += 2) {
      List<Node> values = Sample.valuesIn(call, call.term(i));
      List<Node> blanks = LookedUpBlanks.matching(call, call.term(i), call.value(i + 1));
      for (int k = 0; k < values.size(); k++) {
        if (i == from) {
          passing.add(call.of(1));
        }
        if (!Algebra.is(passing.get(k), 0)) {
          passing.set(
              k,
              call.algebra.both(
                  passing.get(k),
                  call.algebra.either(
                      Criterion.test(call.algebra, call.value(i + 1), values.get(k)),
                      blanks.isEmpty() ? call.of(0) : blanks.get(k))));
        }
      }
    }
    return passing;
  }

  /** An error in a criterion, or in place of a range, is the result. */
  private static Node afterArguments(Invocation call, Node result) {
    Node guarded = result;
    for (int i = call.count() - 1; i >= 0; i--) {
      if (call.term(i) instanceof Term.Scalar scalar) {
        Node cause =
            TextFunctions.asJoined(scalar.node()).map(parts -> parts.get(1)).orElse(scalar.node());
        guarded = call.algebra.after(cause, guarded);
      }
    }
    return guarded;
  }
}
