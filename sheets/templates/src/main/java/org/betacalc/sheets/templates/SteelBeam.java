package org.betacalc.sheets.templates;

import static org.betacalc.sheets.templates.CalcSheet.ASSUMED;
import static org.betacalc.sheets.templates.Digits.ONE;
import static org.betacalc.sheets.templates.Digits.TWO;
import static org.betacalc.sheets.templates.Digits.WHOLE;

/** A simply supported floor beam, in bending and deflection. */
final class SteelBeam {
  private SteelBeam() {}

  static TemplateSheet sheet() {
    var page =
        new CalcSheet(
            "Beam",
            "Steel beam: bending and deflection",
            "A simply supported, laterally restrained floor beam of class 1 or 2 under a uniform load.");
    var check = new Verification(page);
    designData(page, check);
    variables(page);
    page.calculation("Calculation");
    page.step("Line load", "w", "kN/m", TWO, "=(dead+live)*spacing+w_self", "");
    page.step("Moment at midspan", "M_E", "kNm", ONE, "=theta_E*w*span^2/8", "Simple span");
    page.step(
        "Plastic moment", "M_R", "kNm", ONE, "=theta_R*W_pl*f_y/1000", "Section of class 1 or 2");
    page.step("Bending stiffness", "EI", "kNm²", WHOLE, "=E_s*I_y/100", "");
    page.step(
        "Deflection less camber",
        "delta",
        "mm",
        ONE,
        "=1000*5*w*span^4/(384*EI)-camber",
        "Elastic, under the whole load");
    page.step("Deflection limit", "delta_max", "mm", ONE, "=1000*span/ratio", "");
    TemplateRow bending = page.margin("Margin in bending", "g_M", "–", "=1-M_E/M_R");
    TemplateRow deflection =
        page.margin("Margin in deflection", "g_delta", "–", "=1-delta/delta_max");
    page.margin("Margin of the system", "g_sys", "–", "=MIN(g_M;g_delta)");
    check.start();
    check.limitState("Bending", "g_M", "target");
    check.limitState("Deflection", "g_delta", "target_sls");
    check.limitState(
        "Either (series system)",
        "=SYSTEM_BETA(" + bending.down('C', deflection) + ";\"series\")",
        "g_sys",
        "target_sls");
    TemplateRow canvas = check.sensitivities("α bend.", "g_M", "α defl.", "g_delta");
    check.finish(
        "The system fails when either limit is passed, so it is held to the serviceability target, and bending to the ultimate one. Shear, buckling, vibration and the connections are not checked.");
    check.drawMargin(canvas, "g_M", "Margin in bending, 1 − M_E/M_R");
    return page.sheet();
  }

  private static void designData(CalcSheet page, Verification check) {
    page.section("Design data");
    page.input("Span", "span", 8, "m", "");
    page.input("Spacing of the beams", "spacing", 3.3, "m", "");
    page.input("Plastic section modulus", "W_pl", 1019, "cm³", "IPE 360");
    page.input("Second moment of area", "I_y", 16270, "cm⁴", "IPE 360");
    page.input("Self weight", "w_self", 0.56, "kN/m", "IPE 360");
    page.input("Camber", "camber", 10, "mm", "");
    page.input("Deflection limit, span over", "ratio", 250, "–", "As agreed for the project");
    check.target();
    page.input(
        "Target β, serviceability",
        "target_sls",
        1.5,
        "–",
        "EN 1990, Annex C: irreversible, RC2, 50 years");
  }

  private static void variables(CalcSheet page) {
    page.variables();
    page.variable(
        "Yield strength, S355", "f_y", "MPa", "lognormal", 400, 0.07, "JCSS c.o.v.; mean assumed");
    page.variable("Modulus of elasticity", "E_s", "GPa", "lognormal", 210, 0.03, "JCSS c.o.v.");
    page.variable("Slab and finishes", "dead", "kN/m²", "normal", 4, 0.1, ASSUMED);
    page.variable(
        "Imposed load, 50 years", "live", "kN/m²", "gumbel", 1.8, 0.35, "Assumed: 0.6 of 3 kN/m²");
    page.variable(
        "Resistance model", "theta_R", "–", "lognormal", 1, 0.05, "JCSS: steel in bending");
    page.variable("Load-effect model", "theta_E", "–", "lognormal", 1, 0.1, "JCSS: frame moment");
  }
}
