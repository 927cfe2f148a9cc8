package org.betacalc.core.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.apache.commons.rng.core.source64.XoRoShiRo128PlusPlus;
import org.betacalc.core.distribution.StandardNormal;
import org.junit.jupiter.api.Test;

class RandomStreamTest {
  @Test
  void theBitsAreThoseOfTheLibrarysGenerator() {
    var draws = new RandomStream(12345, -678);
    var library = new XoRoShiRo128PlusPlus(12345, -678);
    for (int i = 0; i < 1_000; i++) {
      assertThat(draws.bits()).isEqualTo(library.nextLong());
    }
  }

  @Test
  void aColumnHoldsWhatSingleDrawsGive() {
    double[][] column = new double[1][5_000];
    new RandomStream(1, RandomStream.STATISTICS, 0).normals(column, 5_000);
    var single = new RandomStream(1, RandomStream.STATISTICS, 0);
    for (double z : column[0]) {
      assertThat(z).isEqualTo(Ziggurat.normal(single));
    }
    assertThat(column[0][4_999])
        .as("the sequence of the seed 1")
        .isCloseTo(0.8057160402570333, within(1e-12));
  }

  @Test
  void everyBinOutToFiveSdsHoldsItsShare() {
    int blocks = 20_000;
    double[][] column = new double[1][2_000];
    long[] counts = new long[82];
    var draws = new RandomStream(1, RandomStream.STATISTICS, 0);
    for (int block = 0; block < blocks; block++) {
      draws.normals(column, column[0].length);
      for (double z : column[0]) {
        counts[(int) Math.max(0, Math.min(81, 8 * z + 41))]++;
      }
    }
    for (int bin = 0; bin < counts.length; bin++) {
      double share =
          (bin == 81 ? 1 : StandardNormal.cdf((bin - 40) / 8.0))
              - (bin == 0 ? 0 : StandardNormal.cdf((bin - 41) / 8.0));
      double expected = share * blocks * column[0].length;
      assertThat((double) counts[bin])
          .as("bin %d", bin)
          .isCloseTo(expected, within(4 * Math.sqrt(expected)));
    }
  }
}
