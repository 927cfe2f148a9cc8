package org.betacalc.core.simulation;

import org.betacalc.core.internal.sampling.Block;
import org.betacalc.core.internal.sampling.RandomStream;

/** A method, set up for one problem, that gives independent estimates task by task. */
interface Estimator {
  Method method();

  Tally run(RandomStream draws, Block block);

  /** How many estimates must be in before their scatter is believed. */
  long leastEstimates();

  /** The probability that an estimate of 1 stands for, which keeps far tails from underflowing. */
  default double unit() {
    return 1;
  }
}
