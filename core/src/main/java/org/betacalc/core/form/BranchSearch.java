package org.betacalc.core.form;

import static org.betacalc.core.form.Vectors.norm;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Set;
import org.betacalc.core.model.Piecewise;

/**
 * Finds the ways to fail that other branches of the margin hide, by flipping its switches. Each
 * switch that the value passes through is flipped once, and so is each that a flip brings into
 * play: that visits every operand of a minimum. Combinations of flips are too many to try them all;
 * the most promising are.
 */
final class BranchSearch {
  private static final int SWITCHES_WORTH_SCREENING = 48;
  private static final int COMBINATIONS = 200;
  private static final int RESTARTED_BRANCHES = 24;
  private static final int RESTARTS = 8;
  private static final int ITERATIONS = 25;

  /** A branch: the switches held as at some point, but for those that were flipped. */
  private static final class Branch {
    final double[] base;
    final List<Integer> flipped;
    final byte[] held;
    final BitSet governing = new BitSet();
    final double value;

    Branch(double[] base, List<Integer> flipped, byte[] forced, Piecewise.Piece piece) {
      this.base = base;
      this.flipped = flipped;
      value = piece.value();
      held = new byte[forced.length];
      flipped.forEach(index -> held[index] = forced[index]);
      for (int index : piece.governingSwitches()) {
        governing.set(index);
        held[index] = (byte) piece.side(index);
      }
    }
  }

  private record Flip(Branch branch, int index, double distance) {}

  private record Visit(int index, double value) {}

  private record Choice(ByteBuffer held, Set<Integer> flipped) {}

  private final LimitState state;
  private final Findings findings;
  private final LocalSearch local;
  private final double[] distances;
  private final PriorityQueue<Flip> singles =
      new PriorityQueue<>(Comparator.comparingDouble(Flip::distance));
  private final List<Flip> combinations = new ArrayList<>();
  private final Set<Visit> visits = new HashSet<>();
  private final Set<Choice> tried = new HashSet<>();
  private final List<double[]> restarts;
  private int budget;
  private int restartedBranches;

  BranchSearch(LimitState state, Piecewise pieces, Findings findings, LocalSearch local) {
    this.state = state;
    this.findings = findings;
    this.local = local;
    int count = pieces.switchCount();
    distances =
        count > SWITCHES_WORTH_SCREENING
            ? SwitchDistances.of(state, pieces, findings.isEmpty() ? 8 : findings.horizon())
            : new double[count];
    restarts = Directions.oblique(state.dimension, count > SWITCHES_WORTH_SCREENING ? 0 : RESTARTS);
    // A flip costs a few sweeps, whose length grows with the number of switches.
    budget = Math.max(200, Math.min(3000, 1_200_000 / Math.max(1, count)));
  }

  /** Flips the switches that govern at a point, and tells whether each had its turn. */
  boolean from(double[] base) {
    byte[] free = new byte[distances.length];
    var root = new Branch(base, List.of(), free, Cell.containing(state, base).anchor);
    enqueue(root, root.governing, 0);
    int combined = 0;
    while (budget > 0) {
      if (!singles.isEmpty()) {
        attempt(singles.remove());
      } else if (combinations.isEmpty()
          || combined >= (findings.isEmpty() ? 2 : 1) * COMBINATIONS) {
        break;
      } else {
        combined += attempt(nextCombination(combined >= COMBINATIONS)) ? 1 : 0;
      }
    }
    combinations.clear();
    return singles.stream().noneMatch(this::isOpen);
  }

  /** Whether any switch was near enough to be flipped. */
  boolean metAny() {
    return !tried.isEmpty();
  }

  /** If the near ones have led nowhere, failure may take many conditions at once. */
  private Flip nextCombination(boolean deepestFirst) {
    Comparator<Flip> order =
        Comparator.comparingDouble(f -> deepestFirst ? -f.branch.flipped.size() : f.distance);
    return combinations.remove(combinations.indexOf(Collections.min(combinations, order)));
  }

  private void enqueue(Branch branch, BitSet switches, double distance) {
    for (int index : switches.stream().toArray()) {
      var flip = new Flip(branch, index, Math.max(distance, distances[index]));
      if (isOpen(flip) && visits.add(new Visit(index, branch.value))) {
        singles.add(flip);
      } else {
        postpone(flip);
      }
    }
  }

  private void postpone(Flip flip) {
    if (isOpen(flip) && combinations.size() < 20 * COMBINATIONS) {
      combinations.add(flip);
    }
  }

  private boolean isOpen(Flip flip) {
    return !flip.branch.flipped.contains(flip.index)
        && distances[flip.index] < 1.5 * findings.horizon();
  }

  private boolean attempt(Flip flip) {
    Branch parent = flip.branch;
    byte[] forced = parent.held.clone();
    forced[flip.index] = (byte) -forced[flip.index];
    List<Integer> flipped = new ArrayList<>(parent.flipped);
    flipped.add(flip.index);
    if (!isOpen(flip) || !tried.add(new Choice(ByteBuffer.wrap(forced), Set.copyOf(flipped)))) {
      return false;
    }
    budget--;
    var cell = new Cell(state, parent.base, forced, flipped, Cell.Scope.RELAXED);
    var branch = new Branch(parent.base, flipped, forced, cell.anchor);
    var descent = new Descent(cell, parent.base, ITERATIONS);
    boolean flat = Arrays.stream(descent.last().gradients[0]).allMatch(slope -> slope == 0);
    if (descent.end == Descent.End.STATIONARY) {
      explore(descent.inside(1e-5));
      branch.governing.stream()
          .filter(parent.governing::get)
          .forEach(index -> postpone(new Flip(branch, index, norm(descent.point()))));
    }
    if (flipped.size() <= 2 && restartedBranches++ < RESTARTED_BRANCHES) {
      restart(cell, descent.point());
    }
    BitSet fresh = (BitSet) branch.governing.clone();
    fresh.andNot(parent.governing);
    enqueue(branch, fresh, 0);
    if (flat || branch.value == parent.value || descent.end != Descent.End.STATIONARY) {
      Optional<double[]> gate = gate(parent.base, forced, flipped);
      if (gate.isPresent()) {
        explore(gate.get());
        var beyondGate = new Cell(state, gate.get(), forced, flipped, Cell.Scope.RELAXED);
        var onward = new Branch(gate.get(), flipped, forced, beyondGate.anchor);
        enqueue(onward, onward.governing, norm(gate.get()));
      }
    }
    return true;
  }

  /** A branch may have several hollows, which the branch that governs around them hides. */
  private void restart(Cell cell, double[] known) {
    double radius = Math.min(findings.distance(), 5);
    for (double[] direction : restarts) {
      var descent =
          new Descent(
              cell,
              Vectors.times(radius, direction),
              ITERATIONS,
              u -> Vectors.distance(u, known) < 0.1);
      if (descent.end == Descent.End.STATIONARY) {
        explore(descent.inside(1e-5));
      }
    }
  }

  /** The nearest point at which the flipped switches are on their new sides, if it matters. */
  private Optional<double[]> gate(double[] base, byte[] forced, List<Integer> flipped) {
    var cell = new Cell(state, base, forced, flipped, Cell.Scope.SWITCHES);
    var descent = new Descent(cell, base, ITERATIONS);
    if (!descent.last().isUsable) {
      // A switching function may have no slope at the base, as x² at 0.
      double[] aside = Directions.oblique(state.dimension, 1).get(0);
      descent = new Descent(cell, Vectors.plus(base, 1, aside), ITERATIONS);
    }
    return descent.end == Descent.End.STATIONARY && norm(descent.point()) < findings.horizon()
        ? Optional.of(descent.inside(1e-3))
        : Optional.empty();
  }

  private void explore(double[] start) {
    if (norm(start) < findings.horizon()) {
      local.from(start);
    }
  }
}
