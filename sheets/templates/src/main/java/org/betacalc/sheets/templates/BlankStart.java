package org.betacalc.sheets.templates;

import static org.betacalc.sheets.templates.CalcSheet.ASSUMED;
import static org.betacalc.sheets.templates.Digits.ONE;

import java.util.List;

/** A resistance against two loads, to be overwritten with any check. */
final class BlankStart {
  private BlankStart() {}

  static TemplateSheet sheet() {
    var page =
        new CalcSheet(
            "Check",
            "Reliability check",
            "Overwrite the variables, use the spare ones, and write your own formulas down to the margin. Each symbol is the defined name of the value beside it (Ctrl+F3 renames it). A copied row of the table is a new variable: give it a name, or use its address.");
    var check = new Verification(page);
    page.section("Design data");
    check.target();
    page.variables();
    page.variable("Resistance", "resist", "kN", "lognormal", 360, 0.1, ASSUMED);
    page.variable("Permanent load", "dead", "kN", "normal", 100, 0.1, ASSUMED);
    page.variable("Variable load, 50 years", "live", "kN", "gumbel", 40, 0.35, ASSUMED);
    page.variable(
        "Resistance model", "theta_R", "–", "lognormal", 1, 0.05, "JCSS: steel in bending");
    page.variable("Load-effect model", "theta_E", "–", "lognormal", 1, 0.1, "JCSS: frame moment");
    for (String spare : List.of("spare_a", "spare_b")) {
      page.variable("Spare", spare, "", "normal", 1, 0.1, "No effect until a formula uses it");
    }
    page.calculation("Calculation");
    page.step("Resistance", "capacity", "kN", ONE, "=theta_R*resist", "");
    page.step("Load effect", "demand", "kN", ONE, "=theta_E*(dead+live)", "");
    page.margin("Margin", "margin", "kN", "=capacity-demand");
    check.start();
    check.limitState("Ultimate", "margin", "target");
    TemplateRow canvas = check.sensitivities("margin");
    check.finish(
        "A random cell shows its mean, so the sheet calculates as usual. A c.o.v. of 0 makes it a constant. Design is the variable's value at the likeliest failure.");
    check.drawMargin(canvas, "margin", "Margin (kN)");
    return page.sheet();
  }
}
