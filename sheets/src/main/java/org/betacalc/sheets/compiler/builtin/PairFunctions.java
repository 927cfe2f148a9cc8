package org.betacalc.sheets.compiler.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.betacalc.sheets.compiler.graph.Graph;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.workbook.Value;

/** Regression, correlation and other functions of two matching ranges, here called y and x. */
final class PairFunctions {
  private final Graph graph;
  private final Algebra algebra;
  private final Sample ys;
  private final Sample xs;

  private PairFunctions(Invocation call, int first) {
    graph = call.graph;
    algebra = call.algebra;
    ys = new Sample(algebra);
    xs = new Sample(algebra);
    List<Node> y = Sample.valuesIn(call, call.terms.values(call.term(first), true, true));
    List<Node> x = Sample.valuesIn(call, call.terms.values(call.term(first + 1), true, true));
    for (int i = 0; i < y.size(); i++) {
      Node complete = algebra.both(algebra.counts(y.get(i)), algebra.counts(x.get(i)));
      ys.add(graph.numberOr(y.get(i), call.of(0)), complete);
      xs.add(graph.numberOr(x.get(i), call.of(0)), complete);
    }
  }

  static void addTo(Builtins all) {
    add(all, "SLOPE", PairFunctions::slope);
    add(all, "INTERCEPT", p -> p.forecast(p.algebra.of(0)));
    add(all, "CORREL PEARSON", PairFunctions::correlation);
    add(all, "RSQ", p -> p.algebra.square(p.correlation()));
    add(all, "COVAR COVARIANCE.P", p -> p.graph.divide(p.crossDeviations(), p.ys.count()));
    all.value("SUMXMY2", "FF", PairFunctions::squaredDifferences);
    add(
        all,
        "SUMX2MY2",
        p -> p.sum((y, x) -> p.graph.subtract(p.algebra.square(y), p.algebra.square(x))));
    add(
        all,
        "SUMX2PY2",
        p -> p.sum((y, x) -> p.graph.add(p.algebra.square(y), p.algebra.square(x))));
    all.value(
        "FORECAST FORECAST.LINEAR",
        "VFF",
        c -> c.algebra.after(c.number(0), ofPairs(c, 1, p -> p.forecast(c.number(0)))));
    all.value("SUMPRODUCT", "F*F", PairFunctions::sumOfProducts);
  }

  private static void add(Builtins all, String names, Function<PairFunctions, Node> statistic) {
    all.value(names, "FF", call -> ofPairs(call, 0, statistic));
  }

  private static Node ofPairs(Invocation call, int first, Function<PairFunctions, Node> statistic) {
    if (!Shape.of(call.all(first)).equals(Shape.of(call.all(first + 1)))) {
      return mismatch(
          call, first, call.name.startsWith("SUM") ? Value.Fault.VALUE : Value.Fault.ARGUMENT);
    }
    var pairs = new PairFunctions(call, first);
    Node result = statistic.apply(pairs);
    return call.name.startsWith("SUM")
        ? result
        : call.graph.select(pairs.ys.count(), result, call.of(Value.Fault.VALUE));
  }

  /** An argument that is an error in place of a range goes before the mismatch that it causes. */
  private static Node mismatch(Invocation call, int first, Value.Fault fault) {
    Node result = call.of(fault);
    for (int i = call.count() - 1; i >= first; i--) {
      result =
          call.term(i) instanceof Term.Scalar scalar
              ? call.algebra.after(scalar.node(), result)
              : result;
    }
    return result;
  }

  /** Unlike its kin, it takes an empty cell as 0 and refuses a text. */
  private static Node squaredDifferences(Invocation call) {
    if (!Shape.of(call.all(0)).equals(Shape.of(call.all(1)))) {
      return mismatch(call, 0, Value.Fault.VALUE);
    }
    List<Node> a = Sample.valuesIn(call, call.term(0));
    List<Node> b = Sample.valuesIn(call, call.term(1));
    Node total = call.of(0);
    for (int i = 0; i < a.size(); i++) {
      Node gap = call.graph.subtract(call.algebra.number(a.get(i)), call.algebra.number(b.get(i)));
      total = call.graph.add(total, call.algebra.square(gap));
    }
    return total;
  }

  private static Node sumOfProducts(Invocation call) {
    Shape shape = Shape.of(call.all(0));
    List<Node> products =
        Sample.valuesIn(call, call.term(0)).stream()
            .map(v -> call.graph.numberOr(v, call.of(0)))
            .collect(Collectors.toCollection(ArrayList::new));
    for (int i = 1; i < call.count(); i++) {
      if (!Shape.of(call.all(i)).equals(shape)) {
        return mismatch(call, 0, Value.Fault.VALUE);
      }
      List<Node> factors = Sample.valuesIn(call, call.term(i));
      for (int k = 0; k < factors.size(); k++) {
        products.set(
            k,
            call.graph.multiply(products.get(k), call.graph.numberOr(factors.get(k), call.of(0))));
      }
    }
    return products.stream().reduce(call.of(0), call.graph::add);
  }

  private Node sum(BinaryOperator<Node> term) {
    Node total = algebra.of(0);
    for (int i = 0; i < ys.members.size(); i++) {
      Sample.Member y = ys.members.get(i);
      total =
          graph.add(
              total,
              graph.select(
                  y.present(), term.apply(y.value(), xs.members.get(i).value()), algebra.of(0)));
    }
    return total;
  }

  private Node crossDeviations() {
    Node meanY = ys.mean();
    Node meanX = xs.mean();
    return sum((y, x) -> graph.multiply(graph.subtract(y, meanY), graph.subtract(x, meanX)));
  }

  private Node slope() {
    return graph.divide(crossDeviations(), xs.squaredDeviations());
  }

  private Node forecast(Node x) {
    return graph.add(ys.mean(), graph.multiply(slope(), graph.subtract(x, xs.mean())));
  }

  private Node correlation() {
    return graph.divide(
        crossDeviations(),
        graph.sqrt(graph.multiply(xs.squaredDeviations(), ys.squaredDeviations())));
  }
}
