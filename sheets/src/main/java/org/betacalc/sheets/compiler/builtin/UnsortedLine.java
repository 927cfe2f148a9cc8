package org.betacalc.sheets.compiler.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.betacalc.sheets.compiler.graph.Graph;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.compiler.graph.Outcomes;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;

/**
 * An approximate lookup among fixed cells that are not sorted. The answer hangs on the details of
 * the host's bisection, so the host is asked: once for each place among the entries that the key
 * can have.
 */
final class UnsortedLine {
  private static final int MOST_ENTRIES = 500;

  private final Invocation call;
  private final List<Value> entries;
  private final boolean down;
  private final boolean rising;

  UnsortedLine(Invocation call, List<Value> entries, boolean down, boolean rising) {
    this.call = call;
    this.entries = entries;
    this.down = down;
    this.rising = rising;
  }

  static SheetException refusal(Invocation call) {
    return call.refusal(
        "needs a sorted table, and this one is not; sort it, or ask for an exact match");
  }

  /** The number of the entry that is found, from 1, or #N/A. */
  Node placeOf(Node key) {
    if (!(call.term(1) instanceof Term.Area)
        || entries.stream().anyMatch(Value.Fault.class::isInstance)) {
      throw refusal(call);
    } else if (!key.isConstant()) {
      call.terms.surroundings.warn(
          call.name
              + " looks for a random value in a table that is not sorted, so the sheet may pick"
              + " the wrong entry; sort the table");
    }
    return Outcomes.map(
        call.graph, key, leaf -> leaf.isConstant() ? ask(leaf.value()) : ofNumber(leaf));
  }

  private Node ofNumber(Node key) {
    double[] edges =
        entries.stream()
            .filter(Value.Numeric.class::isInstance)
            .mapToDouble(Conversion::numberIn)
            .distinct()
            .sorted()
            .toArray();
    if (!key.isNumeric() || edges.length > MOST_ENTRIES) {
      throw refusal(call);
    }
    Graph graph = call.graph;
    Node place = ask(Value.of(Double.MAX_VALUE));
    for (int i = edges.length - 1; i >= 0; i--) {
      Node edge = call.of(edges[i]);
      double below = i == 0 ? -Double.MAX_VALUE : edges[i - 1] / 2 + edges[i] / 2;
      place = graph.select(graph.lessOrEqual(key, edge), ask(edge.value()), place);
      place = graph.select(graph.less(key, edge), ask(Value.of(below)), place);
    }
    return place;
  }

  private Node ask(Value key) {
    if (key instanceof Value.Fault) {
      return call.of(key);
    }
    List<Value> places = IntStream.rangeClosed(1, entries.size()).mapToObj(Value::of).toList();
    List<Input> arguments = new ArrayList<>(List.of(new Input.Single(key)));
    arguments.addAll(
        switch (call.name) {
          case "MATCH" -> List.of(lines(List.of(entries)), number(rising ? 1 : -1));
          case "LOOKUP" -> List.of(lines(List.of(entries)), lines(List.of(places)));
          default -> List.of(lines(List.of(entries, places)), number(2));
        });
    Optional<Value[][]> answer = call.algebra.workbook.callHost(call.name, arguments);
    Value place = answer.orElseThrow(() -> refusal(call))[0][0];
    return call.of(place instanceof Value.Numeric ? place : Value.Fault.NA);
  }

  private Input lines(List<List<Value>> lines) {
    return new Input.Table(
        down
            ? IntStream.range(0, entries.size())
                .mapToObj(row -> lines.stream().map(line -> line.get(row)).toList())
                .toList()
            : lines);
  }

  private static Input number(double number) {
    return new Input.Single(Value.of(number));
  }
}
