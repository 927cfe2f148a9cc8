package org.betacalc.bench;

import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;

/** Wall-clock times in seconds. */
final class Timing {
  private Timing() {}

  static double once(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (double) (System.nanoTime() - start) / 1e9;
  }

  /** The median of the runs after the warm-up; each run gets its own number. */
  static double median(int warmUp, int runs, IntConsumer work) {
    IntStream.range(0, warmUp).forEach(work);
    return median(
        IntStream.range(warmUp, warmUp + runs)
            .mapToDouble(i -> once(() -> work.accept(i)))
            .toArray());
  }

  static double median(double[] times) {
    return StatUtils.percentile(times, 50);
  }
}
