package org.betacalc.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.Stream;
import org.betacalc.core.PaperCase;
import org.betacalc.core.density.TransformedDensity;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;
import org.betacalc.core.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The probabilities that FORM only approximates in Hohenbichler and Rackwitz's examples. */
class TrueProbabilitiesTest {
  private static final double COV = 0.01;

  static Stream<PaperCase> twoVariablesByTheTransformedDensity() {
    return PaperCase.matching("hr-ex3-theta\\d-exact");
  }

  @ParameterizedTest
  @MethodSource
  void twoVariablesByTheTransformedDensity(PaperCase example) {
    JointDistribution pair = Examples.exponentialPair(example.input("theta"));
    example.check(
        "pf", TransformedDensity.withDefaults().cdf(pair, x -> 5 - x[0] - x[1], 0).value(0));
  }

  @Test
  void moreVariablesBySimulation() {
    assertSimulated("hr-ex1-pf", Examples.uncertainStrengths(), x -> x[2] + x[3] + x[4] - x[5]);
    assertSimulated("hr-ex2-pf", Examples.earthquake(), x -> x[8] - x[4] * x[7]);
  }

  /** The cases' own tolerances are those of quadrature; a simulation gets three standard errors. */
  private static void assertSimulated(String id, JointDistribution joint, Response margin) {
    assertThat(Simulation.withDefaults().withCov(COV).estimate(joint, margin).probability())
        .isCloseTo(PaperCase.named(id).expected("pf")[0], withinPercentage(300 * COV));
  }
}
