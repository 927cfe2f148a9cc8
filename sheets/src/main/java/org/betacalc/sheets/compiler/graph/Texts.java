package org.betacalc.sheets.compiler.graph;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;

/** The texts of one graph, each with the index under which it is boxed. Thread-safe. */
final class Texts {
  private static final int LIMIT = 500_000;

  private final Map<String, Integer> indices = new ConcurrentHashMap<>();
  private final Map<Integer, Value> values = new ConcurrentHashMap<>();

  double box(Value value) {
    if (value instanceof Value.Numeric numeric) {
      return numeric.number();
    } else if (value instanceof Value.Text text) {
      Integer known = indices.get(text.text());
      return Boxed.text(known != null ? known : add(text));
    }
    return value instanceof Value.Fault fault ? Boxed.fault(fault) : Boxed.EMPTY;
  }

  Value unbox(double boxed) {
    if (Double.isFinite(boxed)) {
      return new Value.Numeric(boxed);
    } else if (Boxed.isText(boxed)) {
      return values.getOrDefault(Boxed.textIndex(boxed), Value.Fault.VALUE);
    }
    return Boxed.isEmpty(boxed) ? Value.empty() : Boxed.faultIn(boxed);
  }

  private synchronized int add(Value.Text text) {
    if (values.size() >= LIMIT) {
      throw new SheetException(
          "the formulas turn a random number into more than "
              + LIMIT
              + " different texts; keep it a number between the variables and the result");
    }
    return indices.computeIfAbsent(
        text.text(),
        unused -> {
          int index = values.size();
          values.put(index, text);
          return index;
        });
  }
}
