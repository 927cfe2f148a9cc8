package org.betacalc.sheets.compiler.builtin;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.betacalc.sheets.compiler.graph.Graph;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;

/** One call of a built-in function. */
final class Invocation {
  /** Where a call stands. */
  enum Context {
    ORDINARY,
    ARRAY_FORMULA,
    /** It gives one entry of an array. */
    ENTRY
  }

  final String name;
  final Context context;
  final Terms terms;
  final Algebra algebra;
  final Graph graph;
  private final List<Supplier<Term>> arguments;

  Invocation(String name, List<Supplier<Term>> arguments, Context context, Terms terms) {
    this.name = name;
    this.arguments = arguments;
    this.context = context;
    this.terms = terms;
    algebra = terms.algebra;
    graph = algebra.graph;
  }

  int count() {
    return arguments.size();
  }

  boolean has(int index) {
    return index < count() && !(term(index) instanceof Term.Missing);
  }

  Term term(int index) {
    return arguments.get(index).get();
  }

  List<Term> termsFrom(int first) {
    return IntStream.range(first, count()).mapToObj(this::term).toList();
  }

  Node value(int index) {
    return terms.single(term(index));
  }

  Node number(int index) {
    return algebra.number(value(index));
  }

  /** For an argument that is left out; one that is left empty is 0. */
  Node numberOr(int index, double fallback) {
    return index < count() ? number(index) : of(fallback);
  }

  /** An argument that sets how the function works, and so cannot be random. */
  int option(int index, int fallback) {
    return has(index)
        ? (int)
            (Math.signum(fixedNumber(index))
                * RoundingFunctions.floor(Math.abs(fixedNumber(index))))
        : fallback;
  }

  /** Likewise for a switch, of which only the sign counts: 0.1 is true. One left empty is 0. */
  int sign(int index, int fallback) {
    return index >= count() ? fallback : has(index) ? (int) Math.signum(fixedNumber(index)) : 0;
  }

  private double fixedNumber(int index) {
    return Algebra.known(number(index))
        .orElseThrow(() -> refusal("needs a fixed number as argument " + (index + 1)));
  }

  Node[][] all(int index) {
    return terms.all(term(index));
  }

  Node of(double number) {
    return graph.constant(number);
  }

  Node of(Value value) {
    return graph.constant(value);
  }

  SheetException refusal(String what) {
    return new SheetException("between a variable and a result, " + name + " " + what);
  }
}
