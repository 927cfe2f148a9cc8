package org.betacalc.sheets.templates;

import static org.betacalc.sheets.templates.CalcSheet.ASSUMED;
import static org.betacalc.sheets.templates.Digits.ONE;
import static org.betacalc.sheets.templates.Digits.WHOLE;

/** A singly reinforced rectangular section in bending. */
final class ConcreteSection {
  private ConcreteSection() {}

  static TemplateSheet sheet() {
    var page =
        new CalcSheet(
            "Section",
            "Reinforced concrete section in bending",
            "A rectangular section with tension steel only, by the rectangular stress block for concrete up to C50/60.");
    var check = new Verification(page);
    page.section("Design data");
    page.input("Width", "width", 300, "mm", "");
    page.input("Effective depth, nominal", "d_nom", 495, "mm", "");
    page.input("Tension steel, nominal", "A_nom", 1473, "mm²", "Three bars of 25 mm");
    page.input("Nominal yield strength", "f_yk", 500, "MPa", "");
    page.input("Modulus of the steel", "E_s", 200000, "MPa", "");
    page.input("Crushing strain", "eps_cu", 0.0035, "–", "");
    page.input(
        "In-situ and long-term factor",
        "alpha_cc",
        0.85,
        "–",
        "Assumed: from the test specimen to the structure");
    check.target();
    variables(page);
    calculation(page);
    check.start();
    check.limitState("Bending", "margin", "target");
    page.step(
        "Steel that just meets the target",
        "A_req",
        "mm²",
        WHOLE,
        "=FORM_SOLVE(margin;A_nom;target)",
        "By FORM");
    TemplateRow canvas = check.sensitivities("margin");
    check.finish(
        "The depth of the neutral axis is the smaller of two: with the steel yielding, or still elastic when the concrete crushes. JCSS gives ln f of ready-mixed concrete the mean and sd 3.65, 0.12 (C25), 3.85, 0.09 (C35) and 3.98, 0.07 (C45). Shear, cracking and ductility are not checked.");
    check.drawMargin(canvas, "margin", "Margin (kNm)");
    return page.sheet();
  }

  private static void variables(CalcSheet page) {
    page.variables();
    page.variable(
        "Concrete strength, C25", "f_c", "MPa", "lognormal", 38.8, 0.12, "JCSS: ready-mixed");
    page.variable(
        "Yield strength",
        "f_y",
        "MPa",
        "normal",
        "=f_yk+2*30",
        "=30/(f_yk+2*30)",
        "JCSS: sd 30 MPa, nominal + 2 sd");
    page.variable("Steel area", "A_s", "mm²", "normal", "=A_nom", 0.02, "JCSS");
    page.variable("Effective depth", "d", "mm", "normal", "=d_nom", 0.02, ASSUMED);
    page.variable("Permanent moment", "M_G", "kNm", "normal", 115, 0.08, ASSUMED);
    page.variable("Variable moment, 50 years", "M_Q", "kNm", "gumbel", 55, 0.35, ASSUMED);
    page.variable(
        "Resistance model", "theta_R", "–", "lognormal", 1.2, 0.15, "JCSS: concrete in bending");
    page.variable("Load-effect model", "theta_E", "–", "lognormal", 1, 0.1, "JCSS: frame moment");
  }

  private static void calculation(CalcSheet page) {
    page.calculation("Calculation");
    page.step(
        "Compression per mm of x",
        "k_c",
        "N/mm",
        WHOLE,
        "=0.8*alpha_cc*f_c*width",
        "Stress block of depth 0.8 x");
    page.step("Neutral axis, steel yielding", "x_y", "mm", ONE, "=A_s*f_y/k_c", "Equilibrium");
    page.step("Steel stiffness over k_c", "k_s", "mm", ONE, "=A_s*E_s*eps_cu/k_c", "");
    page.step(
        "Neutral axis, steel elastic",
        "x_el",
        "mm",
        ONE,
        "=(SQRT(k_s^2+4*k_s*d)-k_s)/2",
        "Plane sections");
    page.step("Neutral axis", "x", "mm", ONE, "=MIN(x_y;x_el)", "");
    page.step("Moment resistance", "M_R", "kNm", ONE, "=theta_R*k_c*x*(d-0.4*x)/10^6", "");
    page.step("Applied moment", "M_E", "kNm", ONE, "=theta_E*(M_G+M_Q)", "");
    page.margin("Margin", "margin", "kNm", "=M_R-M_E");
  }
}
