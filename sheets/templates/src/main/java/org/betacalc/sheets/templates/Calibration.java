package org.betacalc.sheets.templates;

import static org.betacalc.sheets.templates.CalcSheet.ASSUMED;
import static org.betacalc.sheets.templates.Digits.THREE;
import static org.betacalc.sheets.templates.Digits.TWO;

import java.util.ArrayList;
import java.util.List;

/** The reliability that a set of partial factors gives, over the share of variable load. */
final class Calibration {
  private static final List<Double> RATIOS = List.of(0.2, 0.35, 0.5, 0.65, 0.8);
  private static final List<Double> WEIGHTS = List.of(0.1, 0.25, 0.3, 0.25, 0.1);

  private Calibration() {}

  static TemplateSheet sheet() {
    var page =
        new CalcSheet(
            "Calibration",
            "Calibration of partial factors",
            "Members are sized to meet the code check R_k/γM = γG G_k + γQ Q_k exactly, with G_k + Q_k = 1. Their reliability then depends on the load ratio χ = Q_k/(G_k + Q_k).");
    var check = new Verification(page);
    inputs(page, check);
    page.section("Members");
    TemplateRow memberHeader =
        page.headings(
            "",
            ">Weight",
            ">χ",
            "",
            ">R_k",
            ">Capacity",
            ">Demand",
            ">Margin",
            ">γM needed",
            "γM needed is for β = target");
    List<TemplateRow> members = new ArrayList<>();
    for (int index = 0; index < RATIOS.size(); index++) {
      members.add(member(page, index));
    }
    page.section("Reliability");
    TemplateRow header =
        page.headings(
            "",
            ">χ",
            ">β FORM",
            "",
            ">β simulated",
            ">Pf",
            ">Target β",
            "",
            "",
            "Every method must reach it");
    List<TemplateRow> rows =
        members.stream().map(member -> reliability(page, check, member)).toList();
    TemplateRow middle = rows.get(rows.size() / 2);
    check.remarks(middle);
    summary(page, members, rows);
    String margin = members.get(members.size() / 2).at('H');
    page.besideVariables('H', "α, case 3", "=FORM_ALPHA(" + margin + ";%s)", TWO);
    TemplateRow canvas = page.canvas();
    canvas.draw(
        Chart.xy(
            "Reliability over the load ratio",
            "Load ratio χ",
            "Index β",
            Chart.Series.of(header, rows, 'B', 'C', Chart.Mark.LINE),
            Chart.Series.of(header, rows, 'B', 'E', Chart.Mark.POINTS),
            Chart.Series.of(header, rows, 'B', 'G', Chart.Mark.LINE)));
    canvas.draw(
        Chart.xy(
            "The factor that each member needs",
            "Load ratio χ",
            "γM",
            Chart.Series.of(memberHeader, members, 'C', 'I', Chart.Mark.BOTH)));
    check.finish(
        "The remarks are those of case 3. The verdict asks every case to reach the target. A code is usually calibrated more leniently: to a weighted mean at the target, with the least scatter about it. The weights say how often each ratio occurs in practice.");
    return page.sheet();
  }

  private static void inputs(CalcSheet page, Verification check) {
    page.section("Design data");
    page.input("Factor on permanent load", "gamma_G", 1.35, "–", "As the code in force gives it");
    page.input("Factor on variable load", "gamma_Q", 1.5, "–", "As the code in force gives it");
    page.input("Factor on resistance", "gamma_M", 1.3, "–", "The factor under trial");
    check.target();
    page.variables();
    page.variable(
        "Resistance over R_k",
        "resist",
        "–",
        "lognormal",
        1.12,
        0.07,
        "JCSS c.o.v. of f_y; R_k is 5%");
    page.variable("Permanent load over G_k", "dead", "–", "normal", 1, 0.1, ASSUMED);
    page.variable("50-year load over Q_k", "live", "–", "gumbel", 0.6, 0.35, ASSUMED);
    page.variable(
        "Resistance model", "theta_R", "–", "lognormal", 1, 0.05, "JCSS: steel in bending");
    page.variable("Load-effect model", "theta_E", "–", "lognormal", 1, 0.1, "JCSS: frame moment");
  }

  private static TemplateRow member(CalcSheet page, int index) {
    TemplateRow row = page.line("Case " + (index + 1));
    row.put('B', WEIGHTS.get(index), Look.INPUT).showing(TWO);
    row.put('C', RATIOS.get(index), Look.INPUT).showing(TWO);
    List<String> formulas =
        List.of(
            "=gamma_M*(gamma_G*(1-C%1$s)+gamma_Q*C%1$s)",
            "=theta_R*resist*E%1$s",
            "=theta_E*(dead*(1-C%1$s)+live*C%1$s)",
            "=F%1$s-G%1$s",
            "=FORM_SOLVE(H%1$s;gamma_M;target)");
    for (int step = 0; step < formulas.size(); step++) {
      row.put((char) ('E' + step), formulas.get(step).formatted(row.number()), Look.CALCULATED)
          .showing(THREE);
    }
    return row;
  }

  private static TemplateRow reliability(CalcSheet page, Verification check, TemplateRow member) {
    TemplateRow row = page.line("=" + member.at('A'));
    row.put('B', "=" + member.at('C'), Look.CALCULATED).showing(TWO);
    check.judge(row, "=FORM_BETA(" + member.at('H') + ")", member.at('H'), "target");
    return row;
  }

  private static void summary(CalcSheet page, List<TemplateRow> members, List<TemplateRow> rows) {
    int last = members.size() - 1;
    String weights = members.get(0).down('B', members.get(last));
    String betas = rows.get(0).down('C', rows.get(last));
    page.step(
        "Weighted mean index",
        "beta_mean",
        "–",
        TWO,
        "=SUMPRODUCT(%1$s;%2$s)/SUM(%1$s)".formatted(weights, betas),
        "");
    page.step(
        "Scatter about the target",
        "beta_rms",
        "–",
        TWO,
        "=SQRT(SUMPRODUCT(%1$s;(%2$s-target)^2)/SUM(%1$s))".formatted(weights, betas),
        "To be made small");
    page.step(
        "Factor that serves every case",
        "gamma_req",
        "–",
        TWO,
        "=MAX(" + members.get(0).down('I', members.get(last)) + ")",
        "By FORM");
  }
}
