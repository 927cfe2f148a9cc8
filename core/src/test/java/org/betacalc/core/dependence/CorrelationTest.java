package org.betacalc.core.dependence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.betacalc.core.ReferenceTable.number;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.betacalc.core.PaperCase;
import org.betacalc.core.ReferenceTable;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.distribution.Family;
import org.betacalc.core.distribution.Mixture;
import org.junit.jupiter.api.Test;

class CorrelationTest {
  private static Distribution of(String name, double cov) {
    return Family.valueOf(name.toUpperCase(Locale.ROOT)).withMoments(10, 10 * cov);
  }

  @Test
  void exactRho0AndTheFeasibleRangeMatchTheReference() {
    for (CSVRecord row : ReferenceTable.rows("nataf-rho0.csv")) {
      Distribution a = of(row.get("dist1"), row.get("cov1").isEmpty() ? 0.2 : number(row, "cov1"));
      Distribution b = of(row.get("dist2"), row.get("cov2").isEmpty() ? 0.2 : number(row, "cov2"));
      double rho = number(row, "rho");
      assertThat(Nataf.feasibleRange(a, b).min())
          .as("%s", row)
          .isCloseTo(number(row, "rho_min"), within(2e-9));
      assertThat(Nataf.feasibleRange(a, b).max())
          .as("%s", row)
          .isCloseTo(number(row, "rho_max"), within(2e-9));
      if (row.get("feasible").equals("yes")) {
        assertThat(Nataf.rho0(a, b, rho))
            .as("%s", row)
            .isCloseTo(number(row, "rho0"), within(2e-9));
      } else {
        assertThatThrownBy(() -> Nataf.rho0(a, b, rho)).isInstanceOf(DependenceException.class);
      }
    }
  }

  @Test
  void everyPublishedFitGivesItsCheckValueInEitherOrder() {
    for (CSVRecord row : ReferenceTable.rows("nataf-fits.csv")) {
      Distribution a = of(row.get("dist1"), 0.2);
      Distribution b = of(row.get("dist2"), 0.4);
      assertThat(NatafFit.of(a, b, 0.3).rho0() / 0.3)
          .as("%s", row)
          .isCloseTo(number(row, "check_F_at_rho0.3_d1_0.2_d2_0.4"), within(1e-6));
      if (!a.name().equals(b.name())) {
        assertThat(NatafFit.of(b, a, 0.3).rho0())
            .isCloseTo(NatafFit.of(a, b, 0.3).rho0(), within(1e-12));
      }
    }
  }

  @Test
  void theExamplesOfThePapers() {
    PaperCase first = PaperCase.named("dl-ex1-exact-point");
    first.check("rho0", Nataf.rho0(of("uniform", 0.5), of("exponential", 1), 0.5));
    first.check("rho0_fit", NatafFit.of(of("uniform", 0.5), of("exponential", 1), 0.5).rho0());
    PaperCase second = PaperCase.named("dl-ex2-correlations");
    second.check(
        "rho0_exact",
        DoubleStream.of(0.3, -0.2)
            .map(r -> Nataf.rho0(of("lognormal", 0.2), of("exponential", 1), r))
            .toArray());
    second.check(
        "rho0_fit",
        DoubleStream.of(0.3, -0.2)
            .map(r -> NatafFit.of(of("lognormal", 0.2), of("exponential", 1), r).rho0())
            .toArray());
    PaperCase.named("zn-ex2-case2-exact")
        .check("rho0", Nataf.rho0(of("normal", 0.1), of("lognormal", 0.05), 0.6));
    PaperCase.named("zn-ex2-case3-exact")
        .check("rho0", Nataf.rho0(of("gumbel", 0.1), of("lognormal", 0.05), 0.6));
    PaperCase.named("zn-ex2-case3-rounded")
        .check("rho0_fit", NatafFit.of(of("gumbel", 0.1), of("lognormal", 0.05), 0.6).rho0());
  }

  @Test
  void mixtures() {
    List<Distribution> firsts = List.of(of("lognormal", 0.3), of("gamma", 0.3));
    List<Distribution> seconds = List.of(of("gumbel", 0.3), of("frechet", 0.3));
    PaperCase example = PaperCase.named("dl-ex3");
    example.check(
        "pairs_exact",
        IntStream.range(0, 4)
            .mapToDouble(i -> Nataf.rho0(firsts.get(i / 2), seconds.get(i % 2), 0.5))
            .toArray());
    example.check(
        "pairs_fit",
        IntStream.range(0, 4)
            .mapToDouble(i -> NatafFit.of(firsts.get(i / 2), seconds.get(i % 2), 0.5).rho0())
            .toArray());
    example.check(
        "rho0", Nataf.rho0(Mixture.of(firsts, 0.7, 0.3), Mixture.of(seconds, 0.4, 0.6), 0.5));
  }

  @Test
  void morgenstern() {
    PaperCase.matching("dl-table8-.*")
        .forEach(
            c -> c.check("Q", Morgenstern.q(of(c.id().substring("dl-table8-".length()), 0.2))));
    List<Distribution> six =
        Stream.of("normal", "uniform", "exponential", "rayleigh", "gumbel", "gumbelmin")
            .map(name -> of(name, 0.2))
            .toList();
    PaperCase.named("dl-table9")
        .check(
            "rho_max",
            IntStream.range(0, 36)
                .mapToDouble(i -> Morgenstern.largestCorrelation(six.get(i / 6), six.get(i % 6)))
                .toArray());
  }
}
