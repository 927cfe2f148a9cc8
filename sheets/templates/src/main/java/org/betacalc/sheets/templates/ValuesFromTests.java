package org.betacalc.sheets.templates;

import static org.betacalc.sheets.templates.CalcSheet.ASSUMED;
import static org.betacalc.sheets.templates.Digits.FOUR;
import static org.betacalc.sheets.templates.Digits.ONE;
import static org.betacalc.sheets.templates.Digits.THREE;
import static org.betacalc.sheets.templates.Digits.TWO;
import static org.betacalc.sheets.templates.Digits.WHOLE;

import java.util.ArrayList;
import java.util.List;

/** Characteristic and design values from a few tests, by EN 1990, Annex D. */
final class ValuesFromTests {
  private static final int SLOTS = 15;
  private static final List<Double> RESULTS =
      List.of(128.4, 135.1, 119.7, 141.2, 131.8, 124.9, 138.3, 127.0, 133.6, 122.5);

  private ValuesFromTests() {}

  static TemplateSheet sheet() {
    var page =
        new CalcSheet(
            "Tests",
            "Characteristic and design values from tests",
            "A resistance known only from tests, with its c.o.v. unknown beforehand (EN 1990, Annex D), and its reliability under a load.");
    var check = new Verification(page);
    page.section("Design data");
    page.choice(
        "Distribution of the results", "family", "lognormal", List.of("lognormal", "normal"), "");
    page.input("Fractile", "p_k", 0.05, "–", "EN 1990, Annex D");
    page.input("Sensitivity factor", "alpha_R", 0.8, "–", "EN 1990, Annex C");
    check.target();
    Chart plot = results(page);
    page.variables();
    page.variable("Permanent load", "dead", "kN", "normal", 45, 0.1, ASSUMED);
    page.variable("Variable load, 50 years", "live", "kN", "gumbel", 18, 0.35, ASSUMED);
    page.variable("Load-effect model", "theta_E", "–", "lognormal", 1, 0.05, "JCSS: axial force");
    page.section("The next specimen under load");
    page.variable(
        "Student's t", "t_next", "–", "=RV_NATIVE(\"student\";n-1)", "Allows for the few tests");
    page.step(
        "Its y", "y_next", "", THREE, "=y_mean+t_next*y_sd*SQRT(1+1/n)", "Predictive distribution");
    page.step("Resistance", "X_next", "kN", ONE, back("y_next"), "");
    page.margin("Margin", "margin", "kN", "=X_next-theta_E*(dead+live)");
    check.start();
    check.limitState("Ultimate", "margin", "target");
    page.besideVariables('H', "α", "=FORM_ALPHA(margin;%s)", TWO);
    page.besideVariables('I', "Design", "=FORM_POINT(margin;%s)", TWO);
    TemplateRow canvas = page.canvas();
    canvas.draw(plot);
    check.finish(
        "At least three results are needed; leave the other cells empty. Points that bend away from the line speak against the distribution. No conversion factor from test to structure is applied, and no lower limit to the c.o.v.; the code in force may ask for both.");
    check.drawMargin(canvas, "margin", "Margin (kN)");
    return page.sheet();
  }

  private static Chart results(CalcSheet page) {
    page.section("Test results");
    TemplateRow header =
        page.headings(
            "Specimen",
            "",
            ">Result",
            "Unit",
            ">y",
            ">z of rank",
            ">Sorted",
            ">Fitted",
            "",
            "y is the result or its logarithm");
    List<TemplateRow> rows = new ArrayList<>();
    for (int slot = 0; slot < SLOTS; slot++) {
      TemplateRow row = page.line("Test " + (slot + 1));
      row.put('C', slot < RESULTS.size() ? RESULTS.get(slot) : "", Look.INPUT).showing(ONE);
      row.put('D', "kN", Look.LABEL);
      rows.add(row);
    }
    TemplateRow first = rows.get(0);
    TemplateRow last = rows.get(SLOTS - 1);
    for (TemplateRow row : rows) {
      // Unused rows repeat the largest result, which keeps the chart clean.
      String rank = "MIN(n;ROW()-ROW($A$%s))".formatted(header.number());
      String y = "=IF(%1$s=\"\";\"\";IF(family=\"normal\";1*%1$s;LN(%1$s)))".formatted(row.at('C'));
      String sorted = "SMALL($E$%s:$E$%s;%s)".formatted(first.number(), last.number(), rank);
      row.put('E', y, Look.CALCULATED).showing(THREE);
      row.put('F', "=NORMSINV((" + rank + "-0.375)/(n+0.25))", Look.CALCULATED).showing(TWO);
      row.put('G', back(sorted), Look.CALCULATED).showing(ONE);
      row.put('H', back("y_mean+y_sd*" + row.at('F')), Look.CALCULATED).showing(ONE);
    }
    values(page, first.down('E', last));
    return Chart.xy(
        "Tests against the fitted distribution",
        "Standard normal value z",
        "Result (kN)",
        Chart.Series.of(header, rows, 'F', 'G', Chart.Mark.POINTS),
        Chart.Series.of(header, rows, 'F', 'H', Chart.Mark.LINE));
  }

  private static void values(CalcSheet page, String y) {
    page.calculation("Characteristic and design value");
    page.step("Number of tests", "n", "–", WHOLE, "=COUNT(" + y + ")", "");
    page.step("Mean of y", "y_mean", "", THREE, "=AVERAGE(" + y + ")", "");
    page.step("Standard deviation of y", "y_sd", "", FOUR, "=STDEV(" + y + ")", "");
    page.step(
        "Fractile factor", "k_n", "–", TWO, "=TINV(2*p_k;n-1)*SQRT(1+1/n)", "EN 1990, Annex D");
    page.step("Characteristic value", "X_k", "kN", ONE, back("y_mean-k_n*y_sd"), "");
    page.step(
        "Design fractile factor",
        "k_dn",
        "–",
        TWO,
        "=TINV(2*NORMSDIST(-alpha_R*target);n-1)*SQRT(1+1/n)",
        "EN 1990, Annexes C and D");
    page.step("Design value", "X_d", "kN", ONE, back("y_mean-k_dn*y_sd"), "");
    page.step("Partial factor", "gamma_m", "–", TWO, "=X_k/X_d", "");
  }

  /** The formula that takes y back to a result. */
  private static String back(String y) {
    return "=IF(family=\"normal\";%1$s;EXP(%1$s))".formatted(y);
  }
}
