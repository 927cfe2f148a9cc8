package org.betacalc.core.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.betacalc.core.ClosedForms.copies;
import static org.betacalc.core.ClosedForms.normals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.StatUtils;
import org.betacalc.core.Deadline;
import org.betacalc.core.PaperCase;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.distribution.Gumbel;
import org.betacalc.core.distribution.Lognormal;
import org.betacalc.core.distribution.Uniform;
import org.betacalc.core.model.Response;
import org.betacalc.core.moments.Concentrations;
import org.betacalc.core.moments.PointEstimates;
import org.betacalc.core.moments.Rule;
import org.betacalc.core.moments.Statistic;
import org.betacalc.core.moments.WeightedPoints;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HypercubeTest {
  /** A rule with more is refused, so five concentrations of ten variables have no full grid. */
  private static final int MOST_POINTS = 2_000_000;

  /** Hong's eq. 13: Σxᵢ⁴ + Σᵢ&lt;ⱼ xᵢ²xⱼ². */
  private static final Response QUARTIC =
      x -> (Math.pow(StatUtils.sumSq(x), 2) + Arrays.stream(x).map(v -> v * v * v * v).sum()) / 2;

  static Stream<PaperCase> hongsRuns() {
    return PaperCase.matching("hong-s\\d+-.*");
  }

  @ParameterizedTest
  @MethodSource
  void hongsRuns(PaperCase paper) {
    WeightedPoints sample = sample(paper, 1);
    paper.check("n_e", sample.size());
    paper.check("estimate", mean(sample, QUARTIC));
  }

  @Test
  void manyRunsHaveNoBiasAndTheExpectedScatter() {
    var paper = PaperCase.named("hong-s5-k4-n100");
    double[] estimates =
        IntStream.range(0, 400).mapToDouble(seed -> mean(sample(paper, seed), QUARTIC)).toArray();
    double sd = Math.sqrt(StatUtils.variance(estimates));
    paper.check("estimate_sd", sd);
    assertThat(StatUtils.mean(estimates)).isCloseTo(25, within(3 * sd / 20));
  }

  static Stream<PaperCase> hongsMeans() {
    return PaperCase.matching("hong-mean-.*");
  }

  @ParameterizedTest
  @MethodSource
  void hongsMeans(PaperCase paper) {
    int s = (int) paper.input("s");
    var estimates = PointEstimates.withDefaults();
    paper.check("exact", estimates.estimate(normals(s), QUARTIC, Statistic.MEAN).value());
    for (int k = 2; k <= 5 && Math.pow(k, s) <= MOST_POINTS; k++) {
      WeightedPoints grid = estimates.withRule(Rule.TENSOR).withPoints(k).points(normals(s));
      paper.check("k" + k, mean(grid, QUARTIC));
    }
  }

  @Test
  void eachDistinctPointIsEvaluatedOnce() {
    List<String> seen = new ArrayList<>();
    WeightedPoints sample = Hypercube.ofSize(1000).ofConcentrations(normals(3), 3);
    assertThat(mean(sample, x -> seen.add(Arrays.toString(x)) ? 1 : 0)).isEqualTo(1);
    assertThat(seen).doesNotHaveDuplicates().hasSize(sample.size()).hasSizeLessThanOrEqualTo(27);
  }

  @Test
  void anIndependentVariableKeepsItsOwnConcentrationsBesideACorrelatedPair() {
    var gumbel = Gumbel.withMoments(10, 2);
    var pair = Lognormal.withMoments(5, 1);
    var joint =
        Nataf.of(List.of(pair, gumbel, pair), new double[][] {{1, 0, 0.6}, {0, 1, 0}, {0.6, 0, 1}});
    WeightedPoints sample = Hypercube.ofSize(20_000).ofConcentrations(joint, 4);
    assertThat(Arrays.stream(column(sample, 1)).distinct().sorted().toArray())
        .containsExactly(Concentrations.of(gumbel, 4).locations(), within(1e-10));
    assertThat(mean(sample, x -> (x[0] - 5) * (x[2] - 5))).isCloseTo(0.6, within(0.02));
  }

  @Test
  void aLatinHypercubeHasOnePointInEachStratum() {
    WeightedPoints sample = Hypercube.ofSize(50).withSeed(7).latin(copies(3, Uniform.of(0, 50)));
    for (int i = 0; i < 3; i++) {
      assertThat(Arrays.stream(column(sample, i)).mapToInt(x -> (int) x).sorted().toArray())
          .isEqualTo(IntStream.range(0, 50).toArray());
    }
  }

  @Test
  void theSequenceOfASeedIsPinned() {
    WeightedPoints sample = Hypercube.ofSize(3).latin(copies(2, Uniform.of(0, 1)));
    assertThat(column(sample, 0))
        .containsExactly(
            new double[] {0.9903342511956, 0.1888538583908, 0.5819272524209}, within(1e-12));
    assertThat(column(sample, 1))
        .containsExactly(
            new double[] {0.8410223932837, 0.6257828955881, 0.2542981306373}, within(1e-12));
    assertThat(column(Hypercube.ofSize(3).withSeed(2).latin(copies(2, Uniform.of(0, 1))), 0))
        .isNotEqualTo(column(sample, 0));
  }

  @Test
  void impossibleSizesAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> Hypercube.ofSize(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Hypercube.ofSize(Integer.MAX_VALUE).latin(normals(2)))
        .withMessageContaining("too many");
  }

  private static WeightedPoints sample(PaperCase paper, long seed) {
    return Hypercube.ofSize((int) paper.input("n"))
        .withSeed(seed)
        .ofConcentrations(normals((int) paper.input("s")), (int) paper.input("k"));
  }

  private static double mean(WeightedPoints sample, Response response) {
    return sample.estimate(response, Statistic.MEAN, Deadline.none()).value();
  }

  private static double[] column(WeightedPoints sample, int i) {
    return IntStream.range(0, sample.size()).mapToDouble(j -> sample.point(j)[i]).toArray();
  }
}
