package org.betacalc.sheets.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.betacalc.sheets.workbook.Value;

/** The values that a node can take, where it only chooses among constants. */
public final class Outcomes {
  private Outcomes() {}

  /**
   * Every value that {@code node} can take, apart from the errors of its conditions; empty unless
   * it is a constant, a comparison, or a choice among such nodes.
   */
  public static Optional<List<Value>> of(Node node) {
    Set<Value> values = new LinkedHashSet<>();
    Set<Node> seen = new HashSet<>();
    Deque<Node> open = new ArrayDeque<>(List.of(node));
    while (!open.isEmpty()) {
      Node next = open.pop();
      if (!seen.add(next)) {
        continue;
      }
      switch (next.kind) {
        case CONSTANT -> values.add(next.value());
        case SELECT -> open.addAll(next.operands.subList(1, 3));
        case LESS, LESS_OR_EQUAL, EQUAL -> values.addAll(List.of(Value.of(0), Value.of(1)));
        default -> {
          return Optional.empty();
        }
      }
    }
    return Optional.of(List.copyOf(values));
  }
}
