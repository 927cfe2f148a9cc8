package org.betacalc.core.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.betacalc.core.internal.sampling.Block;

/**
 * The probability of an event along a block of lines, origin + t × direction. It walks a grid in t
 * and bisects every crossing, so it needs neither a slope nor a single root.
 */
final class LineIntegral {
  private static final double STEP = 0.25;
  private static final int BISECTIONS = 20;

  /** Whether point k of the block, which has just been evaluated, is in the event. */
  @FunctionalInterface
  interface Membership {
    boolean holds(int k);
  }

  private static final class Crossing {
    final int line;
    final boolean enters;
    double low;

    Crossing(int line, boolean enters, double low) {
      this.line = line;
      this.enters = enters;
      this.low = low;
    }
  }

  final double[] probabilities;
  final double[] undefined;
  private final Block block;
  private final double[][] origins;
  private final double[][] directions;
  private final Membership membership;
  private final Tally costs;

  /** The lines are the columns of {@code origins} and {@code directions}. */
  LineIntegral(
      Block block, double[][] origins, double[][] directions, Membership membership, Tally costs) {
    this.block = block;
    this.origins = origins;
    this.directions = directions;
    this.membership = membership;
    this.costs = costs;
    probabilities = new double[origins[0].length];
    undefined = new double[probabilities.length];
  }

  /** Integrates from {@code from} to {@code to}, where {@code tail} is the probability beyond t. */
  void integrate(double from, double to, DoubleUnaryOperator tail) {
    int lines = probabilities.length;
    boolean[] inside = new boolean[lines];
    List<Crossing> crossings = new ArrayList<>();
    for (int node = 0; from + node * STEP <= to; node++) {
      double t = from + node * STEP;
      for (int line = 0; line < lines; line++) {
        place(line, line, t);
      }
      evaluate(lines);
      double around =
          tail.applyAsDouble(Math.max(from, t - STEP / 2)) - tail.applyAsDouble(t + STEP / 2);
      for (int line = 0; line < lines; line++) {
        boolean now = membership.holds(line);
        undefined[line] += Double.isNaN(block.values[line]) ? around : 0;
        if (now && node == 0) {
          probabilities[line] = 1;
        } else if (now != inside[line]) {
          crossings.add(new Crossing(line, now, t - STEP));
        }
        inside[line] = now;
      }
    }
    for (int start = 0; start < crossings.size(); start += block.size()) {
      bisect(crossings.subList(start, Math.min(crossings.size(), start + block.size())), tail);
    }
  }

  private void bisect(List<Crossing> crossings, DoubleUnaryOperator tail) {
    double width = STEP;
    for (int i = 0; i < BISECTIONS; i++) {
      width /= 2;
      for (int k = 0; k < crossings.size(); k++) {
        place(k, crossings.get(k).line, crossings.get(k).low + width);
      }
      evaluate(crossings.size());
      for (int k = 0; k < crossings.size(); k++) {
        crossings.get(k).low += membership.holds(k) == crossings.get(k).enters ? 0 : width;
      }
    }
    for (Crossing crossing : crossings) {
      probabilities[crossing.line] +=
          (crossing.enters ? 1 : -1) * tail.applyAsDouble(crossing.low + width / 2);
    }
  }

  private void place(int k, int line, double t) {
    for (int i = 0; i < origins.length; i++) {
      block.u[i][k] = origins[i][line] + t * directions[i][line];
    }
  }

  private void evaluate(int count) {
    block.evaluate(count);
    costs.evaluations += count;
    for (int k = 0; k < count; k++) {
      costs.undefinedSamples += Double.isNaN(block.values[k]) ? 1 : 0;
    }
  }
}
