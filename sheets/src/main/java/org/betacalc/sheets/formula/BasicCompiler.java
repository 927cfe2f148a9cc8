package org.betacalc.sheets.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.betacalc.sheets.formula.BasicParser.Call;
import org.betacalc.sheets.formula.BasicParser.Tree;
import org.betacalc.sheets.graph.Graph;
import org.betacalc.sheets.graph.Node;
import org.betacalc.sheets.graph.Operation;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.DefinedName;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;
import org.jspecify.annotations.Nullable;

/** Compiles operators and the common mathematical functions. */
record BasicCompiler(CellAddress cell, @Nullable DefinedName name, Environment environment) {
  private static final Operation POWER =
      Operation.binary(
          "POWER", Math::pow, (a, b, y) -> b * Math.pow(a, b - 1), (a, b, y) -> y * Math.log(a));
  private static final Map<String, Operation> UNARY =
      Map.of(
          "EXP", Operation.unary("EXP", Math::exp, (x, y) -> y),
          "LN", Operation.unary("LN", Math::log, (x, y) -> 1 / x),
          "SIN", Operation.unary("SIN", Math::sin, (x, y) -> Math.cos(x)),
          "COS", Operation.unary("COS", Math::cos, (x, y) -> -Math.sin(x)),
          "TAN", Operation.unary("TAN", Math::tan, (x, y) -> 1 + y * y),
          "ATAN", Operation.unary("ATAN", Math::atan, (x, y) -> 1 / (1 + x * x)),
          "RADIANS", Operation.unary("RADIANS", Math::toRadians, (x, y) -> Math.PI / 180));

  Node[][] table(Tree tree) {
    Graph graph = environment.graph();
    RangeAddress range = Formula.rangeOf(tree, cell, environment.workbook());
    if (range != null) {
      RangeAddress used = environment.workbook().usedArea(range.sheet());
      return environment.cells(
          range.size() < 10_000
              ? range
              : range.intersection(used).orElse(RangeAddress.of(range.first())));
    } else if (tree instanceof BasicParser.Literal literal) {
      return literal.rows().stream()
          .map(r -> r.stream().map(graph::constant).toArray(Node[]::new))
          .toArray(Node[][]::new);
    } else if (tree instanceof BasicParser.Name used) {
      DefinedName defined = Formula.lookUp(used, cell, environment.workbook());
      return new BasicCompiler(cell, defined, environment)
          .table(Formula.treeOf(defined, environment.workbook()));
    } else if (tree instanceof Call call && call.name().startsWith(Formula.ADD_IN)) {
      List<AddInArgument> arguments = call.arguments().stream().map(this::argument).toList();
      return environment.callAddIn(
          call.name().substring(Formula.ADD_IN.length()),
          arguments,
          new CallSite(cell, name, call.position()));
    }
    return new Node[][] {
      {tree instanceof Call call ? call(call.name(), call.arguments()) : graph.constant(0)}
    };
  }

  Node single(Tree tree) {
    Node[][] nodes = table(tree);
    if (nodes.length * nodes[0].length > 1 && !(tree instanceof Call)) {
      throw new SheetException("a range stands where one value is needed");
    }
    return nodes[0][0];
  }

  private AddInArgument argument(Tree tree) {
    RangeAddress range = Formula.rangeOf(tree, cell, environment.workbook());
    if (tree instanceof BasicParser.Omitted) {
      return AddInArgument.Omitted.ARGUMENT;
    }
    return range != null
        ? new AddInArgument.Cells(range)
        : new AddInArgument.Computed(Arrays.stream(table(tree)).map(List::of).toList());
  }

  private Node number(Tree tree) {
    Graph graph = environment.graph();
    Node node = single(tree);
    boolean empty = node.isConstant() && node.value() instanceof Value.Empty;
    return graph.numberOr(node, empty ? graph.constant(0) : graph.constant(Value.Fault.VALUE));
  }

  private Node call(String function, List<Tree> a) {
    Graph g = environment.graph();
    Operation unary = UNARY.get(function);
    if (unary != null) {
      return g.apply(unary, number(a.get(0)));
    }
    return switch (function) {
      case "+" -> g.add(number(a.get(0)), number(a.get(1)));
      case "-" -> g.subtract(number(a.get(0)), number(a.get(1)));
      case "*" -> g.multiply(number(a.get(0)), number(a.get(1)));
      case "/" -> g.divide(number(a.get(0)), number(a.get(1)));
      case "^", "POWER" -> g.apply(POWER, number(a.get(0)), number(a.get(1)));
      case "<" -> g.less(number(a.get(0)), number(a.get(1)));
      case ">" -> g.less(number(a.get(1)), number(a.get(0)));
      case "<=" -> g.lessOrEqual(number(a.get(0)), number(a.get(1)));
      case ">=" -> g.lessOrEqual(number(a.get(1)), number(a.get(0)));
      case "=" -> g.equal(number(a.get(0)), number(a.get(1)));
      case "&" ->
          g.compute(
                  new Graph.ValueFunction("&", 1, false, true, BasicCompiler::join),
                  List.of(single(a.get(0)), single(a.get(1))))
              .get(0);
      case "negate" -> g.negate(number(a.get(0)));
      case "SQRT" -> g.sqrt(number(a.get(0)));
      case "ABS" -> g.abs(number(a.get(0)));
      case "PI" -> g.constant(Math.PI);
      case "SUM" -> fold(a, g::add);
      case "MIN" -> fold(a, g::min);
      case "MAX" -> fold(a, g::max);
      case "IF" ->
          choose(number(a.get(0)), a.get(1), a.size() > 2 ? a.get(2) : new BasicParser.Omitted());
      case "IFERROR" ->
          g.select(
              g.less(g.constant(0), g.typeOf(single(a.get(0)))),
              single(a.get(1)),
              single(a.get(0)));
      case "INDEX" -> entry(table(a.get(0)), index(a.get(1)), a.size() > 2 ? index(a.get(2)) : 0);
      default -> throw new SheetException("no model can pass through the function " + function);
    };
  }

  private static List<Value> join(List<Value> parts) {
    return List.of(
        parts.stream()
            .filter(Value.Fault.class::isInstance)
            .findFirst()
            .orElse(Value.of(TypedText.asText(parts.get(0)) + TypedText.asText(parts.get(1)))));
  }

  private Node entry(Node[][] table, int row, int column) {
    return row < table.length && column < table[0].length
        ? table[row][column]
        : environment.graph().constant(Value.Fault.ARGUMENT);
  }

  private int index(Tree tree) {
    return (int) TypedText.asNumber(number(tree).value(), "the index", null) - 1;
  }

  private Node choose(Node condition, Tree ifTrue, Tree ifFalse) {
    if (condition.isConstant() && condition.value() instanceof Value.Numeric known) {
      return single(known.number() != 0 ? ifTrue : ifFalse);
    }
    return environment.graph().select(condition, single(ifTrue), single(ifFalse));
  }

  private Node fold(List<Tree> arguments, BinaryOperator<Node> step) {
    List<Node> nodes = new ArrayList<>();
    arguments.forEach(
        tree -> Arrays.stream(table(tree)).forEach(row -> nodes.addAll(List.of(row))));
    return nodes.stream()
        .filter(node -> node.isNumeric() || !node.isConstant())
        .reduce(step)
        .orElse(environment.graph().constant(0));
  }
}
