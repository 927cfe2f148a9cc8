package org.betacalc.core.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betacalc.core.ClosedForms.copies;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.PaperCase;
import org.betacalc.core.distribution.Beta;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.distribution.Frechet;
import org.betacalc.core.distribution.Gamma;
import org.betacalc.core.distribution.Lognormal;
import org.betacalc.core.distribution.Pareto;
import org.betacalc.core.distribution.Student;
import org.betacalc.core.distribution.Triangular;
import org.betacalc.core.distribution.Uniform;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConcentrationsTest {
  static Stream<PaperCase> twoPoints() {
    return PaperCase.matching("hong-two-point-.*");
  }

  @ParameterizedTest
  @MethodSource
  void twoPoints(PaperCase paper) {
    var points =
        Concentrations.twoPoint(paper.input("mean"), paper.input("sd"), paper.input("skewness"));
    paper.check("x", points.locations());
    paper.check("p", points.probabilities());
    paper.check("third_moment", moment(points, 3));
  }

  static Stream<PaperCase> hongsTable() {
    return PaperCase.matching("hong-concentrations-.*");
  }

  @ParameterizedTest
  @MethodSource
  void hongsTable(PaperCase paper) {
    var points = Concentrations.of(ZhouNowakTest.variable(paper), (int) paper.input("k"));
    paper.check("x", points.locations());
    paper.check("p", points.probabilities());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.1, 0.5, 1})
  void tenOfALognormalMatchNineteenMoments(double zeta) {
    assertMoments(Lognormal.of(0, zeta), m -> Math.exp(m * m * zeta * zeta / 2));
  }

  @Test
  void tenMatchNineteenMomentsOfSkewedBoundedAndKinkedDensities() {
    assertMoments(Gamma.of(0.3, 1), m -> rising(0.3, m));
    assertMoments(Beta.of(0.5, 0.4, 0, 1), m -> rising(0.5, m) / rising(0.9, m));
    assertMoments(Uniform.of(0, 1), m -> 1.0 / (m + 1));
    assertMoments(Pareto.of(24, 1), m -> 24.0 / (24 - m));
    assertMoments(
        Triangular.of(0, 0.3, 1), m -> 2 * (1 - Math.pow(0.3, m + 1)) / (0.7 * (m + 1) * (m + 2)));
  }

  @Test
  void oneConcentrationIsTheMean() {
    assertThat(Concentrations.of(Frechet.withMoments(10, 3), 1).locations())
        .containsExactly(new double[] {10}, within(1e-10));
  }

  @Test
  void missingMomentsAreAnError() {
    assertThatThrownBy(() -> Concentrations.of(Frechet.of(5, 1), 3))
        .isInstanceOf(AnalysisException.class)
        .hasMessageContainingAll("order 5", "do not exist", "k = 2 at most");
    assertThatThrownBy(() -> Concentrations.inStandardSpace(copies(2, Student.of(3, 0, 1)), 2))
        .isInstanceOf(AnalysisException.class)
        .hasMessageContaining("order 3 does not exist");
    assertThatIllegalArgumentException().isThrownBy(() -> Concentrations.of(Uniform.of(0, 1), 0));
  }

  private static void assertMoments(Distribution variable, IntToDoubleFunction exact) {
    var points = Concentrations.of(variable, 10);
    assertThat(points.locations()).isSorted();
    for (int order = 0; order < 20; order++) {
      assertThat(moment(points, order) / exact.applyAsDouble(order))
          .as("%s, order %d", variable.name(), order)
          .isCloseTo(1, within(1e-9));
    }
  }

  private static double rising(double base, int count) {
    return IntStream.range(0, count).mapToDouble(j -> base + j).reduce(1, (a, b) -> a * b);
  }

  private static double moment(Concentrations points, int order) {
    return IntStream.range(0, points.size())
        .mapToDouble(j -> points.probabilities()[j] * Math.pow(points.locations()[j], order))
        .sum();
  }
}
