package org.betacalc.core.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betacalc.core.ClosedForms.copies;
import static org.betacalc.core.ClosedForms.equalCorrelation;
import static org.betacalc.core.ClosedForms.normals;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.ClosedForms;
import org.betacalc.core.Deadline;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.distribution.Family;
import org.betacalc.core.distribution.Gumbel;
import org.betacalc.core.distribution.Lognormal;
import org.betacalc.core.distribution.Normal;
import org.betacalc.core.distribution.StandardNormal;
import org.betacalc.core.distribution.Student;
import org.betacalc.core.distribution.Triangular;
import org.betacalc.core.distribution.Uniform;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;
import org.junit.jupiter.api.Test;

class AutoRuleTest {
  private static final PointEstimates AUTO = PointEstimates.withDefaults();
  private static final List<Distribution> EIGHT_FAMILIES =
      List.of(Family.values()).subList(1, 9).stream()
          .map(family -> family.withMoments(1, 0.2))
          .toList();

  @Test
  void aProductOfEightSkewedVariables() {
    assertSettled(
        Nataf.independent(EIGHT_FAMILIES),
        ClosedForms::product,
        1,
        Math.sqrt(Math.pow(1.04, 8) - 1));
  }

  @Test
  void aSumOfEightCorrelatedSkewedVariables() {
    var joint = Nataf.of(EIGHT_FAMILIES, equalCorrelation(8, 0.4));
    assertSettled(joint, ClosedForms::sum, 8, 0.2 * Math.sqrt(8 + 56 * 0.4));
  }

  @Test
  void boundedVariables() {
    assertSettled(
        copies(4, Triangular.of(0, 1, 5)),
        ClosedForms::product,
        16,
        Math.sqrt(Math.pow(4 + 21.0 / 18, 4) - 256));
    assertSettled(
        copies(3, Uniform.of(-Math.PI, Math.PI)),
        x -> Math.sin(x[0]) * (1 + 0.1 * Math.pow(x[2], 4)) + 7 * Math.pow(Math.sin(x[1]), 2),
        3.5,
        Math.sqrt(49.0 / 8 + Math.pow(Math.PI, 4) / 50 + Math.pow(Math.PI, 8) / 1800 + 0.5));
  }

  @Test
  void aMarginNearZeroTakesFewEvaluations() {
    var joint =
        Nataf.independent(List.of(Lognormal.withMoments(100.01, 20), Gumbel.withMoments(100, 25)));
    assertSettled(joint, x -> x[0] - x[1], 0.01, Math.sqrt(1025));
    assertThat(AUTO.estimate(joint, x -> x[0] - x[1], Statistic.SD).evaluations()).isLessThan(3000);
  }

  @Test
  void skewnessKurtosisAndRawMoments() {
    var gumbel = copies(1, Gumbel.withMoments(10, 2));
    assertThat(AUTO.estimate(gumbel, x -> x[0], Statistic.SKEWNESS).value())
        .isCloseTo(1.1395470994046, within(1e-8));
    assertThat(AUTO.estimate(gumbel, x -> x[0], Statistic.KURTOSIS).value())
        .isCloseTo(5.4, within(1e-8));
    assertThat(AUTO.rawMoment(copies(3, Lognormal.of(0, 0.2)), ClosedForms::product, 5).value())
        .isCloseTo(Math.exp(1.5), within(1e-7));
  }

  @Test
  void aFunctionThatVanishesOnTheAxesIsSeen() {
    assertSettled(normals(8), x -> 2 + ClosedForms.product(x), 2, 1);
    assertSettled(
        normals(5), x -> x[0] + 1e-3 * Math.pow(x[1] * x[2] * x[3], 2), 1e-3, Math.sqrt(1 + 26e-6));
  }

  @Test
  void kinksAndJumpsOfTwoVariablesSettle() {
    assertSettled(
        normals(2), x -> Math.max(x[0], x[1]), 1 / Math.sqrt(Math.PI), Math.sqrt(1 - 1 / Math.PI));
    assertSettled(normals(2), x -> x[0] + x[1] > 0 ? 1 : 0, 0.5, 0.5);
  }

  @Test
  void aKinkOfMoreVariablesIsWithinTheErrorThatItsWarningStates() {
    Response largest = x -> Math.max(x[0], Math.max(x[1], x[2]));
    assertHonest(
        AUTO.estimate(normals(3), largest, Statistic.MEAN), 1.5 / Math.sqrt(Math.PI), 1e-4);
  }

  @Test
  void aKinkThatNoGridPointMeetsIsSeen() {
    Response rare = x -> 1 + x[0] + Math.max(0, (x[1] + x[2] + x[3]) / Math.sqrt(3) - 3);
    double exact = 1 + StandardNormal.density(3) - 3 * StandardNormal.cdf(-3);
    assertHonest(AUTO.estimate(normals(4), rare, Statistic.MEAN), exact, 1e-4);
  }

  @Test
  void fiftyVariables() {
    var joint = copies(50, Lognormal.withMoments(1, 0.2));
    assertThat(AUTO.estimate(joint, ClosedForms::sum, Statistic.SD).value())
        .isCloseTo(Math.sqrt(2), within(1e-6));
  }

  @Test
  void aMomentThatDoesNotExistIsAnError() {
    var heavy = copies(1, Student.of(2, 5, 1));
    assertThat(AUTO.estimate(heavy, x -> x[0], Statistic.MEAN).value()).isCloseTo(5, within(1e-6));
    assertRefused(heavy, x -> x[0], Statistic.SD, "does not exist");
    assertRefused(copies(1, Student.of(1, 0, 1)), x -> x[0], Statistic.MEAN, "does not exist");
    assertRefused(copies(1, Normal.of(1, 0.5)), x -> 1 / x[0], Statistic.SD, "does not settle");
    assertRefused(normals(2), x -> 7, Statistic.SKEWNESS, "does not vary");
  }

  @Test
  void outcomesWithoutAValueAreNeverDroppedInSilence() {
    assertRefused(normals(1), x -> Math.sqrt(3 + x[0]), Statistic.MEAN, "no value in about 0.13%");
    assertThat(AUTO.estimate(normals(1), x -> Math.sqrt(5 + x[0]), Statistic.MEAN).warnings())
        .singleElement()
        .asString()
        .contains("no value", "3e-07");
  }

  @Test
  void theDeadlineStopsIt() {
    var late = AUTO.withDeadline(Deadline.after(Duration.ZERO));
    assertThatThrownBy(() -> late.estimate(normals(2), x -> x[0], Statistic.MEAN))
        .hasMessageContaining("time limit");
  }

  @Test
  void whenTimeRunsOutItGivesWhatItHasWithAWarning() {
    var calls = new AtomicInteger();
    Response largest = x -> calls.incrementAndGet() * 0 + Math.max(x[0], Math.max(x[1], x[2]));
    var hurried = AUTO.withDeadline(Deadline.none().orWhen(() -> calls.get() > 150_000));
    assertHonest(
        hurried.estimate(normals(3), largest, Statistic.MEAN), 1.5 / Math.sqrt(Math.PI), 1e-2);
  }

  private static void assertSettled(JointDistribution joint, Response y, double mean, double sd) {
    for (Statistic statistic : List.of(Statistic.MEAN, Statistic.SD)) {
      MomentEstimate estimate = AUTO.estimate(joint, y, statistic);
      double exact = statistic == Statistic.MEAN ? mean : sd;
      assertThat(estimate.value()).isCloseTo(exact, within(1e-6 * exact));
      assertThat(estimate.warnings()).isEmpty();
    }
  }

  private static void assertHonest(MomentEstimate estimate, double exact, double atMost) {
    Matcher stated = Pattern.compile("error of about (\\S+),").matcher(estimate.warnings().get(0));
    assertThat(stated.find()).isTrue();
    double error = Double.parseDouble(stated.group(1));
    assertThat(error).isLessThan(atMost);
    assertThat(estimate.value()).isCloseTo(exact, within(1.5 * error * exact));
  }

  private static void assertRefused(
      JointDistribution joint, Response y, Statistic statistic, String cause) {
    assertThatThrownBy(() -> AUTO.estimate(joint, y, statistic))
        .isInstanceOf(AnalysisException.class)
        .hasMessageContaining(cause);
  }
}
