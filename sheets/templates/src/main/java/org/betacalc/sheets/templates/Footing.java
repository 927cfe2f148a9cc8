package org.betacalc.sheets.templates;

import static org.betacalc.sheets.templates.CalcSheet.ASSUMED;
import static org.betacalc.sheets.templates.Digits.THREE;
import static org.betacalc.sheets.templates.Digits.TWO;
import static org.betacalc.sheets.templates.Digits.WHOLE;

/** The drained bearing resistance of a pad, with correlated shear strength parameters. */
final class Footing {
  private Footing() {}

  static TemplateSheet sheet() {
    var page =
        new CalcSheet(
            "Footing",
            "Pad footing: bearing resistance",
            "A rectangular pad under a central vertical load, on level, drained ground with the water table far below.");
    var check = new Verification(page);
    page.section("Design data");
    page.input("Width", "width", 2.5, "m", "");
    page.input("Length", "length", 2.5, "m", "");
    page.input("Depth of the base", "depth", 1.2, "m", "");
    page.input("Unit weight of pad and fill", "gamma_f", 22, "kN/m³", "Average above the base");
    check.target();
    page.variables();
    TemplateRow cohesion =
        page.variable(
            "Effective cohesion c′",
            "coh",
            "kPa",
            "lognormal",
            10,
            0.3,
            "JCSS c.o.v.: 0.10 to 0.50");
    TemplateRow friction =
        page.variable(
            "Friction angle φ′",
            "phi",
            "°",
            "lognormal",
            30,
            0.085,
            "JCSS, of tan φ′: 0.10 to 0.20");
    page.variable(
        "Unit weight of the soil",
        "gamma_s",
        "kN/m³",
        "normal",
        19,
        0.05,
        "JCSS c.o.v.: 0.05 to 0.10");
    page.variable("Permanent load", "V_G", "kN", "normal", 1500, 0.1, ASSUMED);
    page.variable("Variable load, 50 years", "V_Q", "kN", "gumbel", 450, 0.35, ASSUMED);
    page.variable(
        "Resistance model", "theta_R", "–", "lognormal", 1, 0.15, "JCSS: footing, 0.15 to 0.20");
    page.variable("Load-effect model", "theta_E", "–", "lognormal", 1, 0.05, "JCSS: axial force");
    page.correlate(cohesion, friction, -0.4, "Assumed; 0 is on the safe side");
    calculation(page);
    check.start();
    check.limitState("Bearing", "margin", "target");
    TemplateRow canvas = check.sensitivities("margin");
    check.finish(
        "The soil's figures are those of averages over the failure zone. A straight envelope fitted to shear tests tends to correlate c′ and φ′ negatively, which raises β, so take the coefficient from the site's own tests. Settlement, eccentricity and horizontal load are not checked.");
    check.drawMargin(canvas, "margin", "Margin (kN)");
    return page.sheet();
  }

  private static void calculation(CalcSheet page) {
    page.calculation("Calculation");
    page.step("Shorter side", "B_eff", "m", TWO, "=MIN(width;length)", "");
    page.step("Ratio of the sides", "aspect", "–", TWO, "=B_eff/MAX(width;length)", "");
    page.step("Friction", "tan_phi", "–", THREE, "=TAN(RADIANS(phi))", "");
    page.step(
        "Bearing factor, overburden",
        "N_q",
        "–",
        TWO,
        "=EXP(PI()*tan_phi)*TAN(RADIANS(45+phi/2))^2",
        "As in EN 1997-1, Annex D");
    page.step("Bearing factor, cohesion", "N_c", "–", TWO, "=(N_q-1)/tan_phi", "");
    page.step("Bearing factor, weight", "N_g", "–", TWO, "=2*(N_q-1)*tan_phi", "Rough base");
    page.step("Shape factor, overburden", "s_q", "–", TWO, "=1+aspect*SIN(RADIANS(phi))", "");
    page.step("Shape factor, cohesion", "s_c", "–", TWO, "=(s_q*N_q-1)/(N_q-1)", "");
    page.step("Shape factor, weight", "s_g", "–", TWO, "=1-0.3*aspect", "");
    page.step(
        "Bearing pressure at failure",
        "q_ult",
        "kPa",
        WHOLE,
        "=coh*N_c*s_c+gamma_s*(depth*N_q*s_q+B_eff*N_g*s_g/2)",
        "");
    page.step("Bearing resistance", "V_R", "kN", WHOLE, "=theta_R*q_ult*width*length", "");
    page.step(
        "Load on the base",
        "V_E",
        "kN",
        WHOLE,
        "=theta_E*(V_G+V_Q)+gamma_f*width*length*depth",
        "With pad and fill");
    page.margin("Margin", "margin", "kN", "=V_R-V_E");
  }
}
