package org.betacalc.sheets.compiler.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.betacalc.core.model.Piecewise;

/** The smooth pieces of a tape's first output. */
final class Switches implements Piecewise {
  private final Tape tape;
  private final int[] slots;

  Switches(Tape tape) {
    this.tape = tape;
    // A switch between values that are themselves stepwise has no slope to follow.
    boolean[] stepwise = new boolean[tape.end];
    boolean[] smoothSwitch = new boolean[tape.end];
    for (int slot = tape.inputs; slot < tape.end; slot++) {
      boolean ofSteps = Arrays.stream(tape.operandsOf(slot)).allMatch(o -> stepwise[o]);
      stepwise[slot] =
          switch (tape.kinds[slot]) {
            case LESS, LESS_OR_EQUAL, EQUAL, TYPE -> true;
            case SELECT -> stepwise[tape.second[slot]] && stepwise[tape.third[slot]];
            default -> ofSteps;
          };
      smoothSwitch[slot] = tape.kinds[slot].isSwitch() && !ofSteps;
    }
    slots = IntStream.range(0, tape.end).filter(slot -> smoothSwitch[slot]).toArray();
  }

  @Override
  public int switchCount() {
    return slots.length;
  }

  @Override
  public Piece evaluate(double[] x, byte[] held) {
    byte[] bySlot = new byte[tape.end];
    for (int i = 0; i < slots.length; i++) {
      bySlot[slots[i]] = held[i];
    }
    return new HeldPiece(new Sweep(tape, x, bySlot));
  }

  private static boolean isExtreme(Kind kind) {
    return kind == Kind.MIN || kind == Kind.MAX;
  }

  private final class HeldPiece implements Piece {
    private final Sweep sweep;

    HeldPiece(Sweep sweep) {
      this.sweep = sweep;
    }

    @Override
    public double value() {
      return Arithmetic.finite(sweep.values[tape.outputs[0]]);
    }

    @Override
    public double[] gradient() {
      double[] adjoints = new double[sweep.values.length];
      adjoints[tape.outputs[0]] = 1;
      return sweep.gradient(adjoints);
    }

    @Override
    public int[] switchesInUse() {
      return reachedSwitches(false);
    }

    @Override
    public int[] governingSwitches() {
      return reachedSwitches(true);
    }

    private int[] reachedSwitches(boolean takenOperandsOnly) {
      boolean[] used = new boolean[tape.end];
      used[tape.outputs[0]] = true;
      for (int slot = tape.end - 1; slot >= tape.inputs; slot--) {
        if (used[slot] && tape.kinds[slot] == Kind.SELECT) {
          used[tape.first[slot]] = true;
          used[sweep.values[tape.first[slot]] != 0 ? tape.second[slot] : tape.third[slot]] = true;
        } else if (used[slot] && takenOperandsOnly && isExtreme(tape.kinds[slot])) {
          boolean first = (sweep.side(slot) > 0) == (tape.kinds[slot] == Kind.MAX);
          used[first ? tape.first[slot] : tape.second[slot]] = true;
        } else if (used[slot]) {
          for (int operand : tape.operandsOf(slot)) {
            used[operand] = true;
          }
        }
      }
      return IntStream.range(0, slots.length).filter(i -> used[slots[i]]).toArray();
    }

    @Override
    public int side(int index) {
      return sweep.side(slots[index]);
    }

    @Override
    public double switchValue(int index) {
      return sweep.switchValue(slots[index]);
    }

    @Override
    public double[] switchGradient(int index) {
      int slot = slots[index];
      double[] adjoints = new double[sweep.values.length];
      adjoints[tape.first[slot]] = 1;
      if (tape.kinds[slot] != Kind.ABS) {
        adjoints[tape.second[slot]] -= 1;
      }
      return sweep.gradient(adjoints);
    }
  }
}
