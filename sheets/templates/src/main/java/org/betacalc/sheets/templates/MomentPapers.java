package org.betacalc.sheets.templates;

import static org.betacalc.sheets.templates.Digits.FOUR;
import static org.betacalc.sheets.templates.Digits.THREE;
import static org.betacalc.sheets.templates.Digits.TWO;
import static org.betacalc.sheets.templates.Digits.WHOLE;

import java.util.List;

/** The examples of the three papers on moments and densities. */
final class MomentPapers {
  private static final List<String> RULES =
      List.of("product", "tensor", "n+1", "2n", "2n^2+1", "rosenblueth");
  private static final int DISTINCT_POINTS = 25;
  private static final int CURVE_POINTS = 31;

  private MomentPapers() {}

  static TemplateSheet zhouNowak() {
    var page =
        new CalcSheet(
            "Zhou Nowak",
            "Zhou and Nowak (1988)",
            "Moments by integration formulas. Example 3 is the moment capacity of a reinforced concrete beam, from six independent lognormal variables.");
    page.variables();
    page.variable("Steel area", "A_s", "mm²", "lognormal", 1260, "=63/1260", "Table 5");
    page.variable("Yield strength", "f_y", "MPa", "lognormal", 250, "=17.5/250", "");
    page.variable("Effective depth", "d", "mm", "lognormal", 770, "=10/770", "");
    page.variable("Stress block factor", "k", "–", "lognormal", 0.55, "=0.055/0.55", "");
    page.variable("Concrete strength", "f_c", "MPa", "lognormal", 30, "=4.5/30", "");
    page.variable("Width", "b", "mm", "lognormal", 250, "=5/250", "");
    page.calculation("Example 3");
    page.step("Moment capacity", "M", "kNm", TWO, "=(A_s*f_y*d-k*(A_s*f_y)^2/(f_c*b))/10^6", "");
    page.step(
        "Mean, product formula", "mean", "kNm", THREE, "=PE_MEAN(M;\"product\";3)", "Printed: 235");
    page.step(
        "C.o.v., product formula",
        "cov",
        "–",
        FOUR,
        "=PE_SD(M;\"product\";3)/mean",
        "Printed: 0.085");
    page.step(
        "Mean, refined until it settles",
        "mean_auto",
        "kNm",
        THREE,
        "=PE_MEAN(M)",
        "Printed, simulated: 235");
    page.step("Its sd", "sd_auto", "kNm", THREE, "=PE_SD(M)", "Printed c.o.v., simulated: 0.084");
    page.remarksOn("mean");
    page.section("Every rule");
    TemplateRow header = page.headings("Rule", "", ">Mean", "Unit", ">Sd", ">Error, %");
    List<TemplateRow> rows = RULES.stream().map(page::line).toList();
    for (TemplateRow row : rows) {
      row.put('C', "=PE_MEAN(M;" + row.at('A') + ")", Look.CALCULATED).showing(THREE);
      row.put('D', "kNm", Look.LABEL);
      row.put('E', "=PE_SD(M;" + row.at('A') + ")", Look.CALCULATED).showing(THREE);
      row.put('F', "=100*(" + row.at('E') + "/sd_auto-1)", Look.CALCULATED).showing(THREE);
    }
    page.canvas()
        .draw(
            new Chart(
                Chart.Kind.COLUMNS,
                "The error of each rule",
                "Rule",
                "Error of the sd (%)",
                List.of(Chart.Series.of(header, rows, 'A', 'F', Chart.Mark.LINE))));
    return page.sheet();
  }

  static TemplateSheet hong() {
    var page =
        new CalcSheet(
            "Hong",
            "Hong: hypercube point concentration sampling",
            "A Latin hypercube sample of k concentrations a variable repeats its points, so few evaluations stand for many samples. Example 1 has two standard normal variables.");
    page.calculation("Example 1");
    page.input("Samples", "n", 100, "–", "");
    page.input(
        "Concentrations a variable",
        "k",
        5,
        "–",
        "Two are too few here: they give E[Z⁴] = 1 instead of 3");
    page.input("Seed", "seed", 1, "–", "");
    TemplateRow first =
        page.variable("First variable", "Z_1", "–", "=RV(\"normal\";0;1;\"Z_1\")", "");
    TemplateRow second =
        page.variable("Second variable", "Z_2", "–", "=RV(\"normal\";0;1;\"Z_2\")", "");
    page.step("Function", "h", "–", TWO, "=Z_1^4+Z_2^4+Z_1^2*Z_2^2", "Eq. 13");
    page.step(
        "Mean over the whole grid", "exact", "–", THREE, "=PE_MEAN(h;\"tensor\";k)", "Printed: 7");
    page.step(
        "Mean of the sample",
        "estimate",
        "–",
        THREE,
        "=HPCS_MEAN(h;n;k;seed)",
        "7 on average, with an sd of 0.56");
    page.step(
        "Evaluations",
        "distinct",
        "–",
        WHOLE,
        "=HPCS_COUNT(h;n;k;seed)",
        "Printed, for one run: 13");
    page.remarksOn("estimate");
    TemplateRow canvas = page.canvas();
    page.section("The first " + DISTINCT_POINTS + " rows of the sample");
    TemplateRow header = page.headings("", "", "", "", ">Z_1", ">Z_2", ">Weight");
    List<TemplateRow> rows =
        page.block(
            DISTINCT_POINTS,
            "EFG",
            THREE,
            "=HPCS_SAMPLE(" + first.down('C', second) + ";n;k;seed)");
    canvas.draw(
        Chart.xy(
            "The points that are evaluated",
            "Z_1",
            "Z_2",
            Chart.Series.of(header, rows, 'E', 'F', Chart.Mark.POINTS)));
    return page.sheet();
  }

  static TemplateSheet kadryElHami() {
    var page =
        new CalcSheet(
            "Kadry El Hami",
            "Kadry and El Hami (2015)",
            "The density of a response by change of variable. A linear three-bar truss with a uniform modulus has the displacement u = c/E.");
    page.calculation("The three-bar truss");
    page.input(
        "Displacement times modulus",
        "c_truss",
        12.504,
        "–",
        "Inferred from the printed results; the geometry is not available");
    page.input("Lowest modulus", "E_min", 5, "–", "");
    page.input("Highest modulus", "E_max", 10, "–", "");
    page.input("Allowed displacement", "limit", 2, "–", "");
    page.variable("Modulus", "E_bar", "–", "=RV_NATIVE(\"uniform\";E_min;E_max)", "");
    page.step("Displacement", "u", "–", FOUR, "=c_truss/E_bar", "");
    page.step("Its mean", "mean", "–", FOUR, "=PE_MEAN(u)", "Printed: 1.7349; simulated 1.7334");
    page.step("Its sd", "sd", "–", FOUR, "=PE_SD(u)", "Printed: 0.3556; simulated 0.3496");
    page.step(
        "Density at the limit",
        "density",
        "–",
        FOUR,
        "=TDF_PDF(u;limit)",
        "c/((E_max − E_min) u²)");
    page.step(
        "Probability of exceeding it",
        "pf",
        "–",
        FOUR,
        "=1-TDF_CDF(u;limit)",
        "Printed: 0.2536; simulated 0.2504");
    page.remarksOn("pf");
    TemplateRow canvas = page.canvas();
    page.note(
        "The paper's own method is up to 1.7% off the closed form, with which its simulation and these cells agree. It writes Pf = P(u ≤ limit), but its numbers are P(u > limit).");
    page.chartData();
    TemplateRow header = page.headings("", "", ">u", "", ">Density", ">CDF");
    List<TemplateRow> rows = page.sheet().rows(CURVE_POINTS);
    for (int index = 0; index < CURVE_POINTS; index++) {
      TemplateRow row = rows.get(index);
      String at = row.at('C');
      row.put(
              'C',
              "=c_truss/(E_max-(E_max-E_min)*%s.5/%s)".formatted(index, CURVE_POINTS),
              Look.CALCULATED)
          .showing(THREE);
      row.put('E', "=TDF_PDF(u;" + at + ")", Look.CALCULATED).showing(THREE);
      row.put('F', "=TDF_CDF(u;" + at + ")", Look.CALCULATED).showing(THREE);
    }
    canvas.draw(
        Chart.xy(
            "Density",
            "Displacement u",
            "f(u)",
            Chart.Series.of(header, rows, 'C', 'E', Chart.Mark.LINE)));
    canvas.draw(
        Chart.xy(
            "Distribution function",
            "Displacement u",
            "F(u)",
            Chart.Series.of(header, rows, 'C', 'F', Chart.Mark.LINE)));
    return page.sheet();
  }
}
