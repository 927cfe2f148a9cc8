package org.betacalc.sheets.call;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicLong;
import org.betacalc.sheets.analysis.LruCache;
import org.betacalc.sheets.compiler.graph.Fingerprint;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;

/** The order in which the host last made calls, by a digest of their arguments. Thread-safe. */
final class RecentCalls {
  /** More than the variables of a model. */
  private static final int CAPACITY = 1 << 14;

  private final LruCache<Fingerprint, Long> lastMade = new LruCache<>(CAPACITY);
  private final AtomicLong clock = new AtomicLong();

  void note(CellFunction function, List<Input> inputs, WorkbookView workbook) {
    lastMade.put(digest(function, inputs, workbook), clock.incrementAndGet(), 1);
  }

  /** Larger for a later call; 0 for one that is not remembered. */
  long timeOf(Fingerprint call) {
    return Objects.requireNonNullElse(lastMade.get(call), 0L);
  }

  /** The same whether the arguments are as the host passes them or as a formula has them. */
  static Fingerprint digest(CellFunction function, List<Input> inputs, WorkbookView workbook) {
    Fingerprint digest = Fingerprint.of(function.name());
    for (int i = 0; i < Math.min(inputs.size(), function.parameters().size()); i++) {
      Value value =
          function.parameters().get(i).kind() == Parameter.Kind.REFERENCE
              ? Value.empty()
              : firstValue(inputs.get(i), workbook);
      if (value instanceof Value.Text text && !text.text().isEmpty()) {
        digest = digest.with(i).with(text.text().hashCode());
      } else if (value instanceof Value.Numeric number && number.number() != 0) {
        // Calc and BetaCalc may differ in the last digits of an argument.
        digest = digest.with(i).withNumber((float) number.number());
      }
    }
    return digest;
  }

  private static Value firstValue(Input input, WorkbookView workbook) {
    if (input instanceof Input.Cells cells) {
      return workbook.value(cells.range().first());
    } else if (input instanceof Input.Table table) {
      return table.rows().get(0).get(0);
    }
    return input instanceof Input.Single single ? single.value() : Value.empty();
  }
}
