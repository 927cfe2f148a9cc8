package org.betacalc.core.moments;

import static org.betacalc.core.ClosedForms.equalCorrelation;
import static org.betacalc.core.ClosedForms.normals;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.betacalc.core.PaperCase;
import org.betacalc.core.dependence.Nataf;
import org.betacalc.core.distribution.Beta;
import org.betacalc.core.distribution.Distribution;
import org.betacalc.core.distribution.Family;
import org.betacalc.core.distribution.Gumbel;
import org.betacalc.core.distribution.Lognormal;
import org.betacalc.core.distribution.Normal;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The tables and examples of Zhou and Nowak (1988). */
class ZhouNowakTest {
  private static final Response SQUARE = x -> x[0] * x[0];
  private static final Response SQUARED_SUM = x -> Math.pow(x[0] + x[1], 2);
  private static final Response BEAM =
      x -> x[0] * x[1] * x[2] - x[3] * Math.pow(x[0] * x[1], 2) / (x[4] * x[5]);

  static Stream<PaperCase> table1() {
    return PaperCase.matching("zn-table1-.*");
  }

  @ParameterizedTest
  @MethodSource
  void table1(PaperCase paper) {
    var rule = Concentrations.standardNormal((int) paper.input("m"));
    paper.check("z", rule.locations());
    paper.check("w", rule.probabilities());
  }

  static Stream<PaperCase> table2() {
    return PaperCase.matching("zn-table2-.*");
  }

  @ParameterizedTest
  @MethodSource
  void table2(PaperCase paper) {
    WeightedPoints points =
        named(paper.inputs().get("rule").getAsString()).points(normals((int) paper.input("n")));
    paper.check("z", coordinates(points));
    paper.check("w", IntStream.range(0, points.size()).mapToDouble(points::weight).toArray());
  }

  static Stream<PaperCase> tables3And4() {
    return PaperCase.matching("zn-table[34]-.*");
  }

  @ParameterizedTest
  @MethodSource
  void tables3And4(PaperCase paper) {
    var joint = Nataf.independent(List.of(variable(paper)));
    paper.check(
        "mean",
        Arrays.stream(paper.inputs("points"))
            .map(m -> mean(named("tensor-" + (int) m), joint, SQUARE))
            .toArray());
    if (paper.value().has("x")) {
      paper.check("x", coordinates(named("tensor-2").points(joint)));
    }
  }

  @Test
  void example1() {
    PaperCase.named("zn-ex1-case1").check("mean", mean(named("tensor-3"), normals(1), SQUARE));
    var paper = PaperCase.named("zn-ex1-case2");
    var joint = Nataf.independent(List.of(Lognormal.of(2.283, 0.198)));
    paper.check("x", coordinates(named("tensor-4").points(joint)));
    paper.check("mean", mean(named("tensor-4"), joint, SQUARE));
    paper.check("exact_mean", mean(named("exact"), joint, SQUARE));
  }

  @Test
  void example2WithIndependentVariables() {
    var paper = PaperCase.named("zn-ex2-case1");
    paper.check("product", mean(named("product-2"), joint(paper), SQUARED_SUM));
    paper.check("n+1", mean(named("n+1"), joint(paper), SQUARED_SUM));
    paper.check("exact", mean(named("exact"), joint(paper), SQUARED_SUM));
  }

  static Stream<PaperCase> example2WithCorrelation() {
    return PaperCase.matching("zn-ex2-case[23]-(rounded|exact)");
  }

  @ParameterizedTest
  @MethodSource
  void example2WithCorrelation(PaperCase paper) {
    paper.check("x", coordinates(named("n+1").points(joint(paper))));
    checkMoments(paper, "", named("n+1"), SQUARED_SUM);
    if (paper.value().has("exact_mean")) {
      paper.check("exact_mean", mean(named("exact"), joint(paper), SQUARED_SUM));
    }
  }

  static Stream<PaperCase> example3() {
    return PaperCase.matching("zn-ex3-(product-.|exact)");
  }

  @ParameterizedTest
  @MethodSource
  void example3(PaperCase paper) {
    PointEstimates rule = named(paper.id().substring("zn-ex3-".length()));
    double mean = mean(rule, joint(paper), BEAM);
    paper.check("mean", mean);
    paper.check("cov", rule.estimate(joint(paper), BEAM, Statistic.SD).value() / mean);
  }

  static Stream<PaperCase> everyRule() {
    return PaperCase.matching("zn-.*-rules");
  }

  @ParameterizedTest
  @MethodSource
  void everyRule(PaperCase paper) {
    for (String rule : paper.value().keySet()) {
      checkMoments(paper, rule + "/", named(rule), paper.id().contains("ex3") ? BEAM : SQUARED_SUM);
    }
  }

  static Distribution variable(PaperCase paper) {
    JsonObject x = paper.inputs().getAsJsonObject("X");
    double mean = x.get("mean").getAsDouble();
    double sd = x.get("sd").getAsDouble();
    return x.has("lower")
        ? Beta.withMoments(mean, sd, x.get("lower").getAsDouble(), x.get("upper").getAsDouble())
        : Family.valueOf(x.get("distribution").getAsString().toUpperCase(Locale.ROOT))
            .withMoments(mean, sd);
  }

  private static void checkMoments(PaperCase paper, String at, PointEstimates rule, Response g) {
    JointDistribution joint = joint(paper);
    paper.check(at + "mean", mean(rule, joint, g));
    paper.check(at + "second_moment", rule.rawMoment(joint, g, 2).value());
    paper.check(at + "sd", rule.estimate(joint, g, Statistic.SD).value());
  }

  private static JointDistribution joint(PaperCase paper) {
    if (paper.id().startsWith("zn-ex3")) {
      return Nataf.independent(
          IntStream.range(0, 6)
              .mapToObj(i -> Lognormal.withMoments(paper.inputs("mean")[i], paper.inputs("sd")[i]))
              .toList());
    } else if (paper.id().contains("case1")) {
      return Nataf.independent(List.of(Normal.of(10, 1), Normal.of(20, 1)));
    }
    boolean normal = paper.id().contains("case2");
    if (paper.id().endsWith("rounded")) {
      return Nataf.withNormalCorrelation(
          List.of(
              normal ? Normal.of(10, 1) : Gumbel.of(9.55, 1 / 1.283), Lognormal.of(2.9956, 0.05)),
          equalCorrelation(2, normal ? 0.6 : 0.6158));
    }
    return Nataf.of(
        List.of(
            normal ? Normal.of(10, 1) : Gumbel.withMoments(10, 1), Lognormal.withMoments(20, 1)),
        equalCorrelation(2, 0.6));
  }

  /** A rule by the name that the reference file gives it, such as "tensor-3". */
  private static PointEstimates named(String name) {
    String[] parts = name.replace("exact", "auto").split("-", -1);
    Rule rule =
        Arrays.stream(Rule.values()).filter(r -> r.label().equals(parts[0])).findAny().get();
    var estimates = PointEstimates.withDefaults().withRule(rule);
    return parts.length == 1 ? estimates : estimates.withPoints(Integer.parseInt(parts[1]));
  }

  private static double mean(PointEstimates rule, JointDistribution joint, Response g) {
    return rule.estimate(joint, g, Statistic.MEAN).value();
  }

  private static double[] coordinates(WeightedPoints points) {
    return IntStream.range(0, points.size())
        .mapToObj(points::point)
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }
}
