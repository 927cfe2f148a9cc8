package org.betacalc.sheets.graph;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.betacalc.core.model.BlockEvaluator;
import org.betacalc.core.model.Piecewise;
import org.betacalc.core.model.Response;
import org.jspecify.annotations.Nullable;

/** A numeric node as a function of the variables, in every form that the methods can use. */
public final class GraphResponse implements Response {
  private final Tape tape;
  private final boolean threadSafe;
  private final @Nullable GraphResponse unrounded;
  private @Nullable ColumnPlan plan;
  private @Nullable Switches switches;

  private GraphResponse(Tape tape, @Nullable GraphResponse unrounded) {
    this.tape = tape;
    this.unrounded = unrounded;
    threadSafe = Program.isThreadSafe(tape);
  }

  public static Response of(List<Node> inputs, Node output) {
    var tape = new Tape(inputs, List.of(output), false);
    boolean rounds = Arrays.asList(tape.kinds).contains(Kind.ROUNDED);
    return new GraphResponse(
        tape, rounds ? new GraphResponse(new Tape(inputs, List.of(output), true), null) : null);
  }

  @Override
  public double value(double[] x) {
    return new Sweep(tape, x, null).values[tape.outputs[0]];
  }

  @Override
  public double valueAndGradient(double[] x, double[] gradient) {
    Sweep sweep = new Sweep(tape, x, null);
    double[] adjoints = new double[sweep.values.length];
    adjoints[tape.outputs[0]] = 1;
    System.arraycopy(sweep.gradient(adjoints), 0, gradient, 0, tape.inputs);
    return sweep.values[tape.outputs[0]];
  }

  @Override
  public BlockEvaluator blockEvaluator(int capacity) {
    return new ColumnEvaluator(plan(), capacity);
  }

  @Override
  public boolean isThreadSafe() {
    return threadSafe;
  }

  @Override
  public synchronized Optional<Piecewise> pieces() {
    if (switches == null) {
      switches = new Switches(tape);
    }
    return switches.switchCount() == 0 ? Optional.empty() : Optional.of(switches);
  }

  @Override
  public Optional<Response> unrounded() {
    return Optional.ofNullable(unrounded);
  }

  private synchronized ColumnPlan plan() {
    if (plan == null) {
      plan = new ColumnPlan(tape);
    }
    return plan;
  }
}
