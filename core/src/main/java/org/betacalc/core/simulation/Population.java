package org.betacalc.core.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.betacalc.core.internal.sampling.Block;
import org.betacalc.core.internal.sampling.RandomStream;

/**
 * The points of one subset run at its present level. It moves on by short Markov chains whose every
 * state is kept (Au and Beck 2001), with the preconditioned Crank-Nicolson proposal.
 */
final class Population {
  private static final int CHAINS = 128;
  private static final int CHAIN_LENGTH = 10;
  static final int SIZE = CHAINS * CHAIN_LENGTH;

  private final Event event;
  private final RandomStream draws;
  private final Block block;
  private final double[][] u;
  private final double[] margins = new double[SIZE];
  long evaluations;
  long undefinedSamples;

  Population(Event event, RandomStream draws, Block block) {
    this.event = event;
    this.draws = draws;
    this.block = block;
    u = new double[block.u.length][SIZE];
    for (int start = 0; start < SIZE; start += CHAINS) {
      draws.normals(block.u, CHAINS);
      evaluate();
      for (int k = 0; k < CHAINS; k++) {
        take(k, start + k);
      }
    }
  }

  double[] sortedDistances() {
    return Arrays.stream(margins).map(event::distance).sorted().toArray();
  }

  /** The points that are within {@code level} of the event. */
  int[] within(double level) {
    return IntStream.range(0, SIZE).filter(k -> event.distance(margins[k]) <= level).toArray();
  }

  double undefinedShare() {
    return (double) Arrays.stream(margins).filter(Double::isNaN).count() / SIZE;
  }

  double[] point(int index) {
    return Arrays.stream(u).mapToDouble(column -> column[index]).toArray();
  }

  /**
   * Replaces the points by chains that start from {@code survivors} and stay within the level.
   *
   * @param step the share of a proposal that is new, from 0 to 1
   * @return the share of the proposals that were taken
   */
  double advance(int[] survivors, double level, double step) {
    // Systematic resampling; the survivors rise, so copy through the block.
    double offset = draws.uniform();
    for (int k = 0; k < CHAINS; k++) {
      int seed = survivors[(int) ((k + offset) * survivors.length / CHAINS)];
      block.values[k] = margins[seed];
      for (int i = 0; i < u.length; i++) {
        block.u[i][k] = u[i][seed];
      }
    }
    for (int k = 0; k < CHAINS; k++) {
      take(k, k);
    }
    int taken = 0;
    for (int start = CHAINS; start < SIZE; start += CHAINS) {
      taken += extend(start, level, step);
    }
    return (double) taken / (SIZE - CHAINS);
  }

  private int extend(int start, double level, double step) {
    double kept = Math.sqrt(1 - step * step);
    draws.normals(block.u, CHAINS);
    for (int i = 0; i < u.length; i++) {
      System.arraycopy(u[i], start - CHAINS, u[i], start, CHAINS);
      for (int k = 0; k < CHAINS; k++) {
        block.u[i][k] = kept * u[i][start + k] + step * block.u[i][k];
      }
    }
    System.arraycopy(margins, start - CHAINS, margins, start, CHAINS);
    evaluate();
    int taken = 0;
    for (int k = 0; k < CHAINS; k++) {
      if (event.distance(block.values[k]) <= level) {
        take(k, start + k);
        taken++;
      }
    }
    return taken;
  }

  private void evaluate() {
    block.evaluate(CHAINS);
    evaluations += CHAINS;
    for (int k = 0; k < CHAINS; k++) {
      undefinedSamples += Double.isNaN(block.values[k]) ? 1 : 0;
    }
  }

  private void take(int from, int to) {
    margins[to] = block.values[from];
    for (int i = 0; i < u.length; i++) {
      u[i][to] = block.u[i][from];
    }
  }
}
