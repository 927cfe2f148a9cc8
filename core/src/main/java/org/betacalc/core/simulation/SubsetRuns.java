package org.betacalc.core.simulation;

import java.util.List;
import org.betacalc.core.internal.sampling.Block;
import org.betacalc.core.internal.sampling.RandomStream;

/**
 * Independent subset runs on fixed levels. Each is unbiased, and their scatter gives an honest
 * error, which the formula for a single run understates.
 */
record SubsetRuns(Event event, List<Exploration.Level> levels) implements Estimator {
  @Override
  public Method method() {
    return Method.SUBSET;
  }

  @Override
  public Tally run(RandomStream draws, Block block) {
    var population = new Population(event, draws, block);
    double probability = 1;
    for (Exploration.Level level : levels) {
      int[] survivors = population.within(level.distance());
      probability *= (double) survivors.length / Population.SIZE;
      if (survivors.length == 0) {
        break;
      }
      population.advance(survivors, level.distance(), level.step());
    }
    var tally = new Tally();
    tally.add(
        probability * population.within(0).length / Population.SIZE,
        probability * population.undefinedShare());
    tally.evaluations = population.evaluations;
    tally.undefinedSamples = population.undefinedSamples;
    return tally;
  }

  @Override
  public long leastEstimates() {
    return 48;
  }
}
