package org.betacalc.sheets.functions;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.betacalc.core.spline.Spline;
import org.betacalc.sheets.call.Argument;
import org.betacalc.sheets.compiler.graph.Graph;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.compiler.graph.Operation;
import org.betacalc.sheets.compiler.trace.Variable;
import org.betacalc.sheets.compiler.trace.Variables;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Figures;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;
import org.jspecify.annotations.Nullable;

/** A spline through a table of runs, as a part of the model. */
record RunSpline(String key, Spline spline) {
  /** Above what the two tails beyond TDF_POINTS hold. */
  private static final double NEGLIGIBLE = 1e-8;

  /** Blank rows and a heading are passed over; a run without a result is refused. */
  static RunSpline through(Argument inputs, Argument outputs) {
    List<Value> given = line(inputs);
    List<Value> results = line(outputs);
    if (given.size() != results.size()) {
      throw new SheetException(
          "the inputs have %s cells and the outputs %s; give ranges of one size"
              .formatted(given.size(), results.size()));
    }
    double[] x = new double[given.size()];
    double[] y = new double[given.size()];
    int count = 0;
    for (int i = 0; i < x.length; i++) {
      boolean isBlank = isBlank(given.get(i)) && isBlank(results.get(i));
      boolean isHeading = count == 0 && isWord(given.get(i)) && isWord(results.get(i));
      if (!isBlank && !isHeading) {
        String row = " in place " + (i + 1);
        x[count] = TypedText.asNumber(given.get(i), "the input" + row, place(inputs, i));
        y[count++] = TypedText.asNumber(results.get(i), "the output" + row, place(outputs, i));
      }
    }
    x = Arrays.copyOf(x, count);
    y = Arrays.copyOf(y, count);
    return new RunSpline("spline" + Arrays.toString(x) + Arrays.toString(y), Spline.through(x, y));
  }

  Node at(Argument x, Graph graph) {
    Node node = x.node();
    if (node.isConstant()
        && node.value() instanceof Value.Numeric given
        && !spline.covers(given.number())) {
      throw new SheetException(
          "x = %s is outside the inputs, which reach from %s to %s, and a spline does not extrapolate; add runs there"
              .formatted(
                  given.describe(),
                  Figures.of(spline.lower(), 12),
                  Figures.of(spline.upper(), 12)));
    }
    return graph.apply(Operation.unary(key, spline::value, (at, value) -> spline.slope(at)), node);
  }

  /** Says so if {@code x} is a variable that can fall outside the inputs. */
  Optional<String> shortfall(Argument x, Variables variables) {
    return variables
        .of(x.node())
        .filter(variable -> !variable.isConstant() && !variable.isConditional())
        .map(Variable::distribution)
        .map(law -> law.cdf(spline.lower()) + law.survival(spline.upper()))
        .filter(outside -> outside > NEGLIGIBLE)
        .map(
            outside ->
                "the spline's inputs reach from %s to %s, and its variable lies outside with a probability of %s; add runs there, as TDF_POINTS places them"
                    .formatted(
                        Figures.of(spline.lower(), 6),
                        Figures.of(spline.upper(), 6),
                        Figures.of(outside, 2)));
  }

  private static List<Value> line(Argument argument) {
    Value[][] table = argument.table();
    if (table.length > 1 && table[0].length > 1) {
      throw new SheetException(
          argument.placeOf(0, 0),
          "a spline has one input and one output; give a single row or column for each");
    }
    return Arrays.stream(table).flatMap(Arrays::stream).toList();
  }

  private static @Nullable CellAddress place(Argument line, int index) {
    return line.nodes().length == 1 ? line.placeOf(0, index) : line.placeOf(index, 0);
  }

  private static boolean isBlank(Value value) {
    return isWord(value) && TypedText.asText(value).isEmpty();
  }

  private static boolean isWord(Value value) {
    return !(value instanceof Value.Fault) && !TypedText.looksNumeric(TypedText.asText(value));
  }
}
