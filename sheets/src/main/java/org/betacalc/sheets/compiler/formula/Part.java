package org.betacalc.sheets.compiler.formula;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.compiler.syntax.Expression;
import org.betacalc.sheets.compiler.syntax.FunctionNames;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;

/** A formula or a part of one, as seen from its cell. A defined name has its content inside it. */
public final class Part {
  private final Expression tree;
  private final Standpoint standpoint;

  Part(Expression tree, Standpoint standpoint) {
    this.tree = tree;
    this.standpoint = standpoint;
  }

  public Expression expression() {
    return tree;
  }

  /** The cell whose formula this is part of. */
  public CellAddress cell() {
    return standpoint.cell();
  }

  /** The function that this part calls, BetaCalc's by its short name; empty if it is no call. */
  public String function() {
    return tree instanceof Expression.Call call
        ? call.function().replace(FunctionNames.ADD_IN, "")
        : "";
  }

  public boolean callsBetaCalc() {
    return tree instanceof Expression.Call call && call.function().startsWith(FunctionNames.ADD_IN);
  }

  /** The operator before each of the {@link #operands} but the first; none unless it is a chain. */
  public List<String> operators() {
    return tree instanceof Expression.Chain chain
        ? chain.steps().stream().map(Expression.Step::operator).toList()
        : List.of();
  }

  /** The arguments of a call, the operands of a chain, or the content of a name. */
  public List<Part> operands() {
    if (tree instanceof Expression.Name name) {
      return standpoint.expand(name).map(e -> new Part(e.content(), e.standpoint())).stream()
          .toList();
    }
    Stream<Expression> inner = Stream.empty();
    if (tree instanceof Expression.Call call) {
      inner = call.arguments().stream();
    } else if (tree instanceof Expression.Chain chain) {
      inner =
          Stream.concat(
              Stream.of(chain.first()), chain.steps().stream().map(Expression.Step::operand));
    }
    return inner.map(operand -> new Part(operand, standpoint)).toList();
  }

  /** This part and all that are inside it, each before its operands. */
  public Stream<Part> all() {
    return Stream.concat(Stream.of(this), operands().stream().flatMap(Part::all));
  }

  /** The range that this part only refers to, directly or by a name. */
  public Optional<RangeAddress> range() {
    return standpoint.plainRange(tree);
  }

  /** The one cell that this part only refers to. */
  public Optional<CellAddress> soleReference() {
    return range().filter(range -> range.size() == 1).map(RangeAddress::first);
  }

  public Precedents precedents() {
    return PrecedentSearch.in(tree, standpoint);
  }

  /** The value of this part alone, outside any array formula or LET. */
  public Node compile(Environment environment) {
    var compiler = new FormulaCompiler(RangeAddress.of(cell()), environment);
    return compiler.terms.single(compiler.compile(tree, standpoint));
  }
}
