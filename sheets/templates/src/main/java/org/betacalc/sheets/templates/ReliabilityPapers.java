package org.betacalc.sheets.templates;

import static org.betacalc.sheets.templates.Digits.FOUR;
import static org.betacalc.sheets.templates.Digits.THREE;
import static org.betacalc.sheets.templates.Digits.TWO;

import java.util.List;

/** The examples of the two papers on first-order reliability. */
final class ReliabilityPapers {
  private static final int CURVE_POINTS = 25;

  private ReliabilityPapers() {}

  static TemplateSheet derKiureghianLiu() {
    var page =
        new CalcSheet(
            "Der Kiureghian Liu",
            "Der Kiureghian and Liu (1985)",
            "Reliability under incomplete information. Example 1 knows two marginals and their correlation (the Nataf model). Example 2 adds a pair whose joint distribution is known.");
    page.variables();
    TemplateRow uniform =
        page.variable(
            "Capacity, on 0 to 100", "X_1", "–", "uniform", 50, "=1/SQRT(3)", "Example 1");
    TemplateRow exponential =
        page.variable("Demand", "X_2", "–", "exponential", 12.5, 1, "Eq. 29 prints the mean as 20");
    page.correlate(uniform, exponential, 0.5, "");
    page.besideVariables('H', "α", "=FORM_ALPHA(g_1;%s)", THREE);
    page.besideVariables('I', "Design", "=FORM_POINT(g_1;%s)", TWO);
    page.calculation("Example 1");
    page.margin("Margin", "g_1", "–", "=X_1-X_2");
    page.step(
        "Correlation in normal space",
        "rho_0",
        "–",
        FOUR,
        "=NATAF_RHO0(G%s;X_1;X_2)".formatted(exponential.number() + 1),
        "Printed: 0.570");
    page.step("Reliability index", "beta_1", "–", FOUR, "=FORM_BETA(g_1)", "Printed: 1.653");
    page.step(
        "By simulation", "beta_sim", "–", TWO, "=SIM_BETA(g_1)", "Exact in this model: 1.659");
    page.remarksOn("beta_1");
    page.canvas().draw(page.alphaChart("H"));
    partialJointExample(page);
    return page.sheet();
  }

  private static void partialJointExample(CalcSheet page) {
    page.calculation("Example 2: P(Y_2 > a, Y_3 > b) = exp(−a − b − ab)");
    TemplateRow first = page.correlation("Y_1", "Y_2", 0.3, "");
    TemplateRow second = page.correlation("Y_1", "Y_3", -0.2, "");
    String table = first.at('E') + ":" + second.at('G');
    page.variable("Capacity", "Y_1", "–", "=RV(\"lognormal\";5;1;\"Y_1\";" + table + ")", "");
    page.variable("First demand", "Y_2", "–", "=RV(\"exponential\";1;1;\"Y_2\";" + table + ")", "");
    page.input(
        "Trial value of Y_3", "trial", 1, "–", "Any number: BetaCalc varies it to invert the CDF");
    page.step("CDF of Y_3, given Y_2", "cdf", "–", FOUR, "=1-(1+trial)*EXP(-trial*(1+Y_2))", "");
    page.variable(
        "Second demand",
        "Y_3",
        "–",
        "=RV_CDF(cdf;trial;0;;\"Y_3\";" + table + ")",
        "Shows its median");
    page.margin("Margin", "g_2", "–", "=Y_1-Y_2-Y_3");
    page.step("Nearest design point", "beta_a", "–", FOUR, "=FORM_BETA(g_2)", "Printed: 1.987");
    page.step("Second design point", "beta_b", "–", FOUR, "=FORM_BETA(g_2;2)", "Printed: 2.507");
    page.step("Generalized index", "beta_g", "–", FOUR, "=FORM_BETA_GEN(g_2)", "Printed: 1.89");
    page.remarksOn("beta_a");
    page.note(
        "The paper uses fitted correlations in normal space and rounded parameters, which moves the third decimal. Example 2 defines no joint distribution, so it cannot be simulated.");
  }

  static TemplateSheet hohenbichlerRackwitz() {
    var page =
        new CalcSheet(
            "Hohenbichler Rackwitz",
            "Hohenbichler and Rackwitz (1981)",
            "Dependent variables by Rosenblatt's transformation. In Example 3, P(V_1 > a, V_2 > b) = exp(−a − b − θab), and failure is V_1 + V_2 ≥ 5.");
    page.calculation("Example 3");
    page.input(
        "Dependence θ, from 0 to 1", "theta", 1, "–", "The printed values below are for θ = 1");
    page.variable("First variable", "V_1", "–", "=RV(\"exponential\";1;1;\"V_1\")", "");
    page.input(
        "Trial value of V_2", "trial", 1, "–", "Any number: BetaCalc varies it to invert the CDF");
    page.step("CDF of V_2, given V_1", "cdf", "–", FOUR, "=" + conditionalCdf("V_1", "trial"), "");
    page.variable(
        "Second variable", "V_2", "–", "=RV_CDF(cdf;trial;0;;\"V_2\")", "Shows its median");
    page.margin("Margin", "g", "–", "=5-V_1-V_2");
    page.step("Nearest design point", "beta_a", "–", FOUR, "=FORM_BETA(g)", "Printed: 2.28");
    page.step(
        "Second design point",
        "beta_b",
        "–",
        FOUR,
        "=IFERROR(FORM_BETA(g;2);\"none\")",
        "Only drawn in the paper");
    page.step("Pf from the nearest plane", "pf_one", "–", FOUR, "=FORM_PF(g)", "Printed: 0.0113");
    page.step(
        "Pf from all planes",
        "pf_all",
        "–",
        FOUR,
        "=NORMSDIST(-FORM_BETA_GEN(g))",
        "Printed: 0.0192");
    page.step("Pf by simulation", "pf_sim", "–", FOUR, "=SIM_PF(g)", "Printed, exact: 0.0173");
    page.remarksOn("beta_a");
    TemplateRow canvas = page.canvas();
    page.note(
        "The straight limit state becomes strongly curved in normal space. Two design points matter about equally, so FORM alone misses a third of Pf, and differs from the simulation.");
    drawLimitState(page, canvas);
    return page.sheet();
  }

  private static void drawLimitState(CalcSheet page, TemplateRow canvas) {
    page.chartData();
    TemplateRow header =
        page.headings("", "", ">V_1", "", ">u_1", ">Limit state", ">u_1", ">Radius β");
    List<TemplateRow> rows = page.sheet().rows(CURVE_POINTS);
    for (int index = 0; index < CURVE_POINTS; index++) {
      TemplateRow row = rows.get(index);
      String first = row.at('C');
      String angle = "PI()*%s/%s".formatted(index + 1, CURVE_POINTS + 1);
      row.put('C', "=2.5*(1-COS(" + angle + "))", Look.CALCULATED).showing(THREE);
      row.put('E', "=NORMSINV(1-EXP(-" + first + "))", Look.CALCULATED).showing(THREE);
      row.put('F', "=NORMSINV(" + conditionalCdf(first, "(5-" + first + ")") + ")", Look.CALCULATED)
          .showing(THREE);
      row.put('G', "=beta_a*COS(1.2*" + angle + "-0.7)", Look.CALCULATED).showing(THREE);
      row.put('H', "=beta_a*SIN(1.2*" + angle + "-0.7)", Look.CALCULATED).showing(THREE);
    }
    canvas.draw(
        Chart.xy(
            "The limit state in standard normal space",
            "u_1",
            "u_2",
            Chart.Series.of(header, rows, 'E', 'F', Chart.Mark.LINE),
            Chart.Series.of(header, rows, 'G', 'H', Chart.Mark.LINE)));
  }

  private static String conditionalCdf(String given, String at) {
    return "1-(1+theta*%2$s)*EXP(-%2$s*(1+theta*%1$s))".formatted(given, at);
  }
}
