package org.betacalc.sheets.compiler.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * A node as a function of one trial value, as a solver needs it. What does not depend on the trial
 * value is captured: computed once outside, and passed in.
 *
 * @param program gives the node from the trial value followed by the captured values
 * @param captured the random nodes that the function needs
 * @param key equal for equal functions
 */
public record Closure(Program program, List<Node> captured, String key) {
  public static Closure of(Node body, Node trial) {
    BitSet moves = new BitSet();
    moves.set(trial.id);
    Set<Node> captured = new LinkedHashSet<>();
    for (Node node : Ancestry.of(List.of(body), n -> n.operands)) {
      // A captured node must be a number, so the choice among texts stays inside.
      if (node == body
          || !node.isNumeric()
          || node.operands.stream().anyMatch(o -> moves.get(o.id))) {
        moves.set(node.id);
      }
    }
    for (Node node : Ancestry.of(List.of(body), n -> isInside(n, moves) ? n.operands : List.of())) {
      if (node != trial
          && !node.isConstant()
          && (node.kind == Kind.INPUT || !isInside(node, moves))) {
        captured.add(node);
      }
    }
    List<Node> inputs = new ArrayList<>(List.of(trial));
    inputs.addAll(captured);
    return new Closure(
        new Program(inputs, List.of(body)), List.copyOf(captured), body.fingerprint().toString());
  }

  /** The value at {@code trial}; NaN where it is not a number. */
  public double value(double trial, double[] capturedValues) {
    return program.evaluate(inputs(trial, capturedValues))[0];
  }

  /** The derivatives by the trial value, then by each captured value. */
  public double[] gradient(double trial, double[] capturedValues) {
    return program.gradient(inputs(trial, capturedValues), 1);
  }

  private double[] inputs(double trial, double[] capturedValues) {
    double[] inputs = new double[captured.size() + 1];
    inputs[0] = trial;
    System.arraycopy(capturedValues, 0, inputs, 1, captured.size());
    return inputs;
  }

  private static boolean isInside(Node node, BitSet moves) {
    return moves.get(node.id) || node.kind == Kind.KERNEL;
  }
}
