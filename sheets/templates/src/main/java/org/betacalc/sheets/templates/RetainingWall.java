package org.betacalc.sheets.templates;

import static org.betacalc.sheets.templates.CalcSheet.ASSUMED;
import static org.betacalc.sheets.templates.Digits.ONE;
import static org.betacalc.sheets.templates.Digits.THREE;
import static org.betacalc.sheets.templates.Digits.TWO;

/** The sliding and overturning of a cantilever wall, per metre of its length. */
final class RetainingWall {
  private RetainingWall() {}

  static TemplateSheet sheet() {
    var page =
        new CalcSheet(
            "Wall",
            "Retaining wall: sliding and overturning",
            "A cantilever wall behind level, drained, granular fill, per metre of its length. Moments are about the toe.");
    var check = new Verification(page);
    page.section("Design data");
    page.input("Height", "height", 4.5, "m", "From the underside of the base");
    page.input("Length of the toe", "toe", 0.7, "m", "");
    page.input("Thickness of the stem", "t_stem", 0.35, "m", "");
    page.input("Length of the heel", "heel", 1.45, "m", "");
    page.input("Thickness of the base", "t_base", 0.45, "m", "");
    page.input(
        "Depth in front",
        "embed",
        1,
        "m",
        "To the underside of the base, less any ground that may be dug away");
    check.target();
    page.variables();
    page.variable(
        "Friction angle of the fill",
        "phi_f",
        "°",
        "lognormal",
        34,
        0.08,
        "JCSS, of tan φ′: 0.10 to 0.20");
    page.variable(
        "Friction angle of the ground",
        "phi_g",
        "°",
        "lognormal",
        32,
        0.08,
        "JCSS, of tan φ′: 0.10 to 0.20");
    page.variable(
        "Unit weight of the soil",
        "gamma_s",
        "kN/m³",
        "normal",
        19,
        0.05,
        "JCSS c.o.v.: 0.05 to 0.10");
    page.variable("Unit weight of concrete", "gamma_c", "kN/m³", "normal", 24, 0.04, "JCSS");
    page.variable("Surcharge, 50 years", "q", "kPa", "gumbel", 6, 0.35, "Assumed: 0.6 of 10 kPa");
    page.variable("Earth pressure model", "theta_E", "–", "lognormal", 1, 0.1, ASSUMED);
    calculation(page);
    check.start();
    check.limitState("Sliding", "g_slide", "target");
    check.limitState("Overturning", "g_over", "target");
    TemplateRow canvas = check.sensitivities("α slide", "g_slide", "α overt.", "g_over");
    check.finish(
        "The surcharge pushes, but its weight on the heel is not counted. The base is cast on the ground, so it has the ground's friction angle. Passive resistance counts against sliding only. Bearing, overall stability, water pressure and the wall's own strength are not checked.");
    check.drawMargin(canvas, "g_slide", "Margin against sliding (kN/m)");
    return page.sheet();
  }

  private static void calculation(CalcSheet page) {
    page.calculation("Calculation");
    page.step("Width of the base", "B_base", "m", TWO, "=toe+t_stem+heel", "");
    page.step(
        "Active coefficient",
        "K_a",
        "–",
        THREE,
        "=TAN(RADIANS(45-phi_f/2))^2",
        "Rankine, on the plane of the heel");
    page.step(
        "Thrust of the fill",
        "P_a",
        "kN/m",
        ONE,
        "=theta_E*K_a*gamma_s*height^2/2",
        "At a third of the height");
    page.step(
        "Thrust of the surcharge",
        "P_q",
        "kN/m",
        ONE,
        "=theta_E*K_a*q*height",
        "At half the height");
    page.step(
        "Passive resistance",
        "P_p",
        "kN/m",
        ONE,
        "=TAN(RADIANS(45+phi_g/2))^2*gamma_s*embed^2/2",
        "Rankine");
    page.step("Weight of the stem", "W_stem", "kN/m", ONE, "=gamma_c*t_stem*(height-t_base)", "");
    page.step("Weight of the base", "W_base", "kN/m", ONE, "=gamma_c*t_base*B_base", "");
    page.step(
        "Weight of fill on the heel", "W_fill", "kN/m", ONE, "=gamma_s*heel*(height-t_base)", "");
    page.step(
        "Friction under the base",
        "F_b",
        "kN/m",
        ONE,
        "=(W_stem+W_base+W_fill)*TAN(RADIANS(phi_g))",
        "");
    page.step(
        "Restoring moment",
        "M_stb",
        "kNm/m",
        ONE,
        "=W_stem*(toe+t_stem/2)+W_base*B_base/2+W_fill*(B_base-heel/2)",
        "");
    page.step("Overturning moment", "M_dst", "kNm/m", ONE, "=P_a*height/3+P_q*height/2", "");
    page.margin("Margin against sliding", "g_slide", "kN/m", "=F_b+P_p-P_a-P_q");
    page.margin("Margin against overturning", "g_over", "kNm/m", "=M_stb-M_dst");
  }
}
