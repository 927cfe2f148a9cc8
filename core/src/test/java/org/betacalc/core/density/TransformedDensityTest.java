package org.betacalc.core.density;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betacalc.core.ClosedForms.copies;
import static org.betacalc.core.ClosedForms.equalCorrelation;
import static org.betacalc.core.ClosedForms.normals;

import java.util.Arrays;
import java.util.Collections;
import java.util.stream.Stream;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.ClosedForms;
import org.betacalc.core.PaperCase;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.distribution.Exponential;
import org.betacalc.core.distribution.Gamma;
import org.betacalc.core.distribution.Lognormal;
import org.betacalc.core.distribution.Normal;
import org.betacalc.core.distribution.Triangular;
import org.betacalc.core.distribution.Uniform;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;
import org.betacalc.core.moments.PointEstimates;
import org.betacalc.core.moments.Statistic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TransformedDensityTest {
  private static final TransformedDensity METHOD = TransformedDensity.withDefaults();
  private static final Normal UNIT = Normal.of(0, 1);

  static Stream<PaperCase> kadrysTrusses() {
    return PaperCase.matching("kadry-.*");
  }

  @ParameterizedTest
  @MethodSource
  void kadrysTrusses(PaperCase paper) {
    var modulus = copies(1, Uniform.of(paper.input("a"), paper.input("b")));
    double c = paper.input("c");
    Response displacement = x -> c / x[0];
    double cdf = METHOD.cdf(modulus, displacement, paper.input("limit")).value(0);
    paper.check("cdf", cdf);
    paper.check("pf", 1 - cdf);
    paper.check("pdf", METHOD.density(modulus, displacement, paper.input("limit")).value(0));
    var moments = PointEstimates.withDefaults();
    paper.check("mean", moments.estimate(modulus, displacement, Statistic.MEAN).value());
    paper.check("sd", moments.estimate(modulus, displacement, Statistic.SD).value());
    double[] outside = {paper.expected("u_min")[0] * 0.999, paper.expected("u_max")[0] * 1.001};
    assertValues(METHOD.cdf(modulus, displacement, outside), 0, 0, 1);
    assertValues(METHOD.density(modulus, displacement, outside), 0, 0, 0);
  }

  @Test
  void aSquareHasTwoBranches() {
    assertDistributed(normals(1), x -> x[0] * x[0], Gamma.of(0.5, 2), 1e-8, -4, -1, 0, 2, 5);
    assertThatThrownBy(() -> METHOD.density(normals(1), x -> x[0] * x[0], 0).value(0))
        .hasMessageContaining("turns round at 0");
  }

  @Test
  void aSineHasTwentyBranches() {
    var angle = copies(1, Uniform.of(0, 20 * Math.PI));
    assertValues(METHOD.cdf(angle, x -> Math.sin(x[0]), 0.5), 1e-9, 2.0 / 3);
    assertValues(METHOD.density(angle, x -> Math.sin(x[0]), 0.6), 1e-7, 1 / (0.8 * Math.PI));
  }

  @Test
  void aPoleIsNoRoot() {
    assertValues(METHOD.cdf(normals(1), x -> 1 / x[0], -1), 1e-9, 0.5 - UNIT.cdf(-1));
    assertValues(METHOD.density(normals(1), x -> 1 / x[0], 2), 1e-8, UNIT.density(0.5) / 4);
  }

  @Test
  void aFlatPartHasAProbabilityButNoDensity() {
    Response clipped = x -> Math.max(0, x[0]);
    assertValues(METHOD.cdf(normals(1), clipped, -1, 0, 1), 1e-9, 0, 0.5, UNIT.cdf(1));
    Ordinates density = METHOD.density(normals(1), clipped, 0, 1);
    assertThat(density.value(1)).isCloseTo(UNIT.density(1), within(1e-9));
    assertThat(density.hasValue(0)).isFalse();
    assertThat(density.warnings()).singleElement().asString().contains("exactly 0");
  }

  @Test
  void aJumpHasNoDensity() {
    Response stepped = x -> x[0] + (x[0] > 1 ? 2 : 0);
    assertValues(METHOD.cdf(normals(1), stepped, 2), 1e-9, UNIT.cdf(1));
    Ordinates density = METHOD.density(normals(1), stepped, 2);
    assertThat(density.value(0)).isZero();
    assertThat(density.warnings()).singleElement().asString().contains("jumps over 2");
  }

  @Test
  void aResponseKnownOnlyWithinARangeIsNeverSilentlyWrong() {
    assertValues(METHOD.cdf(normals(1), knownWithin(5), 1), 1e-9, UNIT.cdf(1));
    Ordinates rare = METHOD.cdf(normals(1), knownWithin(5), -4);
    assertThat(rare.value(0)).isCloseTo(UNIT.cdf(-4), within(1e-12));
    assertThat(rare.warnings()).singleElement().asString().contains("no value", "5.7e-07");
    for (double[] rangeAndLevel : new double[][] {{5, -6}, {2, 0}}) {
      assertThatThrownBy(
              () ->
                  METHOD.cdf(normals(1), knownWithin(rangeAndLevel[0]), rangeAndLevel[1]).value(0))
          .isInstanceOf(AnalysisException.class)
          .hasMessageContaining("wider range");
    }
  }

  @Test
  void twoVariablesAreGoodToSixDigits() {
    assertDistributed(
        copies(2, Uniform.of(0, 1)), ClosedForms::sum, Triangular.of(0, 1, 2), 1e-6, -4, 0, 1);
    assertDistributed(
        normals(2), x -> x[0] * x[0] + x[1] * x[1], Exponential.of(0.5, 0), 1e-6, 0, 3);
    Response larger = x -> Math.max(x[0], x[1]);
    assertValues(METHOD.density(normals(2), larger, 1), 1e-6, 2 * UNIT.cdf(1) * UNIT.density(1));
  }

  @Test
  void moreVariables() {
    assertDistributed(
        copies(3, Exponential.of(1, 0)), ClosedForms::sum, Gamma.of(3, 1), 1e-4, -1, 2);
    var correlated =
        Nataf.withNormalCorrelation(
            Collections.nCopies(6, Lognormal.of(0, 0.1)), equalCorrelation(6, 0.5));
    assertDistributed(
        correlated, ClosedForms::product, Lognormal.of(0, 0.1 * Math.sqrt(21)), 1e-6, -5, 0, 3);
  }

  @Test
  void aRoughIntegralIsWithinTheErrorThatItWarnsOf() {
    Response largest = x -> Arrays.stream(x).max().orElseThrow();
    Ordinates cdf = METHOD.cdf(normals(6), largest, 0);
    assertThat(cdf.warnings()).singleElement().asString().contains("settled only");
    assertThat(cdf.relativeError(0)).isLessThan(0.03);
    assertThat(cdf.value(0) * 64).isCloseTo(1, within(cdf.relativeError(0)));
  }

  private static Response knownWithin(double range) {
    return x -> Math.abs(x[0]) > range ? Double.NaN : x[0];
  }

  private static void assertDistributed(
      JointDistribution joint, Response y, Distribution exact, double tolerance, double... z) {
    double[] at = Arrays.stream(z).map(exact::fromNormal).toArray();
    assertValues(METHOD.cdf(joint, y, at), tolerance, Arrays.stream(at).map(exact::cdf).toArray());
    assertValues(
        METHOD.density(joint, y, at), tolerance, Arrays.stream(at).map(exact::density).toArray());
  }

  private static void assertValues(Ordinates got, double relative, double... expected) {
    assertThat(got.warnings()).isEmpty();
    for (int i = 0; i < expected.length; i++) {
      assertThat(got.value(i)).isCloseTo(expected[i], within(relative * expected[i]));
    }
  }
}
