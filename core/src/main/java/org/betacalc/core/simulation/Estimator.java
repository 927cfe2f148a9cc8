package org.betacalc.core.simulation;

/** A method, set up for one problem, that gives independent estimates task by task. */
interface Estimator {
  Method method();

  Tally run(Draws draws, Block block);

  /** How many estimates must be in before their scatter is believed. */
  long leastEstimates();

  /** The probability that an estimate of 1 stands for, which keeps far tails from underflowing. */
  default double unit() {
    return 1;
  }
}
