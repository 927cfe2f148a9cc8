package org.betacalc.core.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.betacalc.core.dependence.Conditional.marginal;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.betacalc.core.PaperCase;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.dependence.PartialJoint;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.distribution.Family;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The worked examples of Der Kiureghian and Liu (dl) and Hohenbichler and Rackwitz (hr). */
class PaperExamplesTest {
  private static final Form FORM = Form.withDefaults();
  private static final Response DIFFERENCE = x -> x[0] - x[1];
  private static final Response LESS_TWO_LOADS = x -> x[0] - x[1] - x[2];
  private static final Response FIVE_LESS_BOTH = x -> 5 - x[0] - x[1];

  @ParameterizedTest
  @ValueSource(strings = {"exact", "rounded"})
  void natafExample(String variant) {
    JointDistribution joint = uniformAndExponential(variant);
    FormResult result = FORM.solve(joint, DIFFERENCE);
    PaperCase point = PaperCase.named("dl-ex1-" + variant + "-point");
    checkPoint(point, result.nearest(), "y");
    point.check("pf_form", result.failureProbability());
    point.check("gamma", result.nearest().importance());

    PaperCase second = PaperCase.named("dl-ex1-" + variant + "-second-plane");
    second.check("design_points", result.designPoints().size());
    var byHand = HalfSpace.of(second.expected("plane_distance")[0], second.expected("alpha"));
    List<HalfSpace> planes = List.of(result.nearest().halfSpace(), byHand);
    checkPlanes(
        PaperCase.named("dl-ex1-" + variant + "-generalized"),
        planes,
        Multinormal.withDefaults().union(planes));
  }

  @Test
  void firstLinearisationOfTheNatafExample() {
    JointDistribution joint = uniformAndExponential("rounded");
    DesignPoint point =
        DirectForm.withDefaults().solveFrom(joint, DIFFERENCE, new double[] {50, 12.5});
    PaperCase.named("dl-ex1-first-step").check("distance", point.steps().get(0).distance());
    checkPoint(PaperCase.named("dl-ex1-rounded-point"), point, "y");
  }

  static Stream<PaperCase> partialPoints() {
    return PaperCase.matching("dl-ex2-.*-point\\d");
  }

  @ParameterizedTest
  @MethodSource
  void partialPoints(PaperCase example) {
    PartialJoint partial = partial(example);
    DesignPoint direct =
        DirectForm.withDefaults().solveFrom(partial, LESS_TWO_LOADS, example.inputs("start"));
    List<DesignPoint> global = FORM.solve(partial, LESS_TWO_LOADS).designPoints();
    assertThat(global).hasSize(2);
    for (DesignPoint point : List.of(direct, global.get(example.id().endsWith("1") ? 0 : 1))) {
      checkPoint(example, point, "y");
      example.check("gamma", point.importance());
      assertThat(point.beta()).isCloseTo(example.expected("beta")[0], within(1e-6));
    }
  }

  static Stream<PaperCase> partialGeneralized() {
    return PaperCase.matching("dl-ex2-.*-generalized");
  }

  @ParameterizedTest
  @MethodSource
  void partialGeneralized(PaperCase example) {
    checkPlanes(example, FORM.solve(partial(example), LESS_TWO_LOADS));
  }

  static Stream<PaperCase> partialSteps() {
    return PaperCase.matching("dl-ex2-step\\d");
  }

  @ParameterizedTest
  @MethodSource
  void partialSteps(PaperCase example) {
    example.check(
        "x_next",
        DirectForm.withDefaults().step(partial(example), LESS_TWO_LOADS, example.inputs("x")));
  }

  @Test
  void uncertainMeanAndSd() {
    FormResult result = FORM.solve(Examples.uncertainStrengths(), x -> x[2] + x[3] + x[4] - x[5]);
    PaperCase example = PaperCase.named("hr-ex1-point1");
    double[] x = result.nearest().x();
    x[0] = Math.sqrt(x[0]);
    example.check("x", x);
    example.check("beta", result.nearest().beta());
    example.check("u", result.nearest().u());
    example.check("alpha", result.nearest().alpha());
    example.check("pf_form", result.failureProbability());
    assertThat(result.designPoints()).hasSize(1);
  }

  @Test
  void earthquake() {
    FormResult result = FORM.solve(Examples.earthquake(), x -> x[8] - x[4] * x[7]);
    PaperCase example = PaperCase.named("hr-ex2-point");
    checkPoint(example, result.nearest(), "u");
    example.check("pf_form", result.failureProbability());
    example.check("x_at_u0", result.steps().get(0).x());
  }

  static Stream<PaperCase> rosenblattPoints() {
    return PaperCase.matching("hr-ex3-theta\\d-point\\d");
  }

  @ParameterizedTest
  @MethodSource
  void rosenblattPoints(PaperCase example) {
    DesignPoint point = pointOf(example);
    checkPoint(example, point, "u");
    example.check("pf_form", point.failureProbability());
  }

  @Test
  void directFormOfTheRosenblattExample() {
    PaperCase example = PaperCase.named("hr-ex3-first-step");
    JointDistribution joint = Examples.exponentialPair(1);
    var direct = DirectForm.withDefaults();
    example.check("x1", direct.step(joint, FIVE_LESS_BOTH, example.inputs("x0")));
    DesignPoint point = direct.solveFrom(joint, FIVE_LESS_BOTH, example.inputs("x0"));
    example.check("u0", point.steps().get(0).u());
    checkPoint(PaperCase.named("hr-ex3-theta1-point1"), point, "u");
  }

  @Test
  void bothPlanesOfTheRosenblattExample() {
    checkPlanes(
        PaperCase.named("hr-ex3-theta1-polyhedral"),
        FORM.solve(Examples.exponentialPair(1), FIVE_LESS_BOTH));
  }

  static Stream<PaperCase> secondOrder() {
    return PaperCase.matching("hr-ex3-.*-sorm");
  }

  @ParameterizedTest
  @MethodSource
  void secondOrder(PaperCase example) {
    JointDistribution joint = Examples.exponentialPair(example.input("theta"));
    DesignPoint point = pointOf(example);
    example.check("curvature", Sorm.withDefaults().curvatures(joint, FIVE_LESS_BOTH, point));
    for (var formula : List.of(SormFormula.BREITUNG, SormFormula.HOHENBICHLER, SormFormula.TVEDT)) {
      Reliability result =
          Sorm.withDefaults().withFormula(formula).at(joint, FIVE_LESS_BOTH, point);
      example.check("pf_" + formula.name().toLowerCase(Locale.ROOT), result.failureProbability());
    }
  }

  @Test
  void fittedSphere() {
    Sorm sphere = Sorm.withDefaults().withFormula(SormFormula.SPHERE);
    PaperCase.named("hr-ex3-theta0-sphere")
        .check(
            "pf", sphere.solve(Examples.exponentialPair(0), FIVE_LESS_BOTH).failureProbability());
  }

  @Test
  void tvedtWarnsWhereItIsHalfTooHigh() {
    Sorm tvedt = Sorm.withDefaults().withFormula(SormFormula.TVEDT);
    assertThat(tvedt.solve(Examples.exponentialPair(0), FIVE_LESS_BOTH).warnings())
        .singleElement()
        .asString()
        .contains("'tvedt' barely holds");
  }

  private static DesignPoint pointOf(PaperCase example) {
    return FORM.solve(Examples.exponentialPair(example.input("theta")), FIVE_LESS_BOTH)
        .designPoints()
        .get((int) example.input("design_point") - 1);
  }

  private static JointDistribution uniformAndExponential(String variant) {
    List<Distribution> marginals =
        List.of(Family.UNIFORM.of(0, 100), Family.EXPONENTIAL.withMoments(12.5, 12.5));
    return variant.equals("exact")
        ? Nataf.of(marginals, new double[][] {{1, 0.5}, {0.5, 1}})
        : Nataf.withNormalCorrelation(marginals, new double[][] {{1, 0.57}, {0.57, 1}});
  }

  private static PartialJoint partial(PaperCase example) {
    Distribution strength =
        example.id().contains("exact")
            ? Family.LOGNORMAL.withMoments(5, 1)
            : Family.LOGNORMAL.of(1.590, 0.198);
    double[] rho0 = example.inputs("rho0");
    return PartialJoint.withNormalCorrelation(
        List.of(
            marginal(strength),
            marginal(Family.EXPONENTIAL.of(1)),
            Examples.secondOfExponentialPair(1, 1)),
        new double[][] {{1, rho0[0], rho0[1]}, {rho0[0], 1, 0}, {rho0[1], 0, 1}});
  }

  private static void checkPoint(PaperCase example, DesignPoint point, String standardKey) {
    example.check("beta", point.beta());
    example.check("x", point.x());
    example.check(standardKey, point.u());
    example.check("alpha", point.alpha());
  }

  private static void checkPlanes(PaperCase example, FormResult result) {
    List<HalfSpace> planes = result.designPoints().stream().map(DesignPoint::halfSpace).toList();
    checkPlanes(example, planes, result.generalized());
  }

  private static void checkPlanes(PaperCase example, List<HalfSpace> planes, Reliability union) {
    assertThat(planes).hasSize(2);
    example.check("plane_correlation", planes.get(0).correlation(planes.get(1)));
    example.check("pf_planes", union.failureProbability());
    example.check("beta_generalized", union.beta());
  }
}
