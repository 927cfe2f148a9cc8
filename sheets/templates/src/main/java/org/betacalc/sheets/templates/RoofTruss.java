package org.betacalc.sheets.templates;

import static org.betacalc.sheets.templates.CalcSheet.ASSUMED;
import static org.betacalc.sheets.templates.Digits.FOUR;
import static org.betacalc.sheets.templates.Digits.ONE;
import static org.betacalc.sheets.templates.Digits.THREE;
import static org.betacalc.sheets.templates.Digits.TWO;

import java.util.ArrayList;
import java.util.List;

/** A Warren truss, solved in the sheet and again through a table of solver runs. */
final class RoofTruss {
  private static final int RUNS = 9;
  private static final List<String> NODES = List.of("A", "B", "C", "D", "E", "F", "G");
  private static final List<String> MEMBERS =
      List.of("AC", "CE", "EG", "BD", "DF", "AB", "BC", "CD", "DE", "EF", "FG");

  private RoofTruss() {}

  static TemplateSheet sheet() {
    var page =
        new CalcSheet(
            "Truss",
            "Warren truss",
            "A pin-jointed plane truss of three bays, loaded at its top nodes. It is solved in the sheet, and its deflection a second time through a table of runs of an outside solver.");
    var check = new Verification(page);
    designData(page, check);
    page.variables();
    page.variable("Modulus of elasticity", "E_s", "GPa", "lognormal", 210, 0.03, "JCSS c.o.v.");
    page.variable(
        "Yield strength, S355", "f_y", "MPa", "lognormal", 400, 0.07, "JCSS c.o.v.; mean assumed");
    page.variable("Permanent load on a node", "dead", "kN", "normal", 60, 0.1, ASSUMED);
    page.variable("Variable load, 50 years", "live", "kN", "gumbel", 30, 0.35, ASSUMED);
    page.variable("Resistance model", "theta_R", "–", "lognormal", 1, 0.1, ASSUMED);
    page.variable("Load-effect model", "theta_E", "–", "lognormal", 1, 0.05, "JCSS: axial force");
    structure(page);
    calculation(page);
    solverRuns(page);
    check.start();
    check.limitState("Yield of the bottom chord", "g_yield", "target");
    check.limitState("Buckling of the top chord", "g_buckle", "target");
    check.limitState("Deflection", "g_delta", "target_sls");
    check.limitState("Deflection, by the solver table", "g_solver", "target_sls");
    TemplateRow canvas = check.sensitivities("α buckl.", "g_buckle", "α defl.", "g_delta");
    check.finish(
        "Until you paste your solver's results over them, the yellow cells of the runs come from the truss above. Run the solver again when the geometry or the modulus changes. The top nodes are held sideways; diagonals and joints are not checked.");
    check.drawMargin(canvas, "g_buckle", "Margin against buckling (kN)");
    return page.sheet();
  }

  private static void designData(CalcSheet page, Verification check) {
    page.section("Design data");
    page.input("Span", "span", 12, "m", "");
    page.input("Depth", "depth", 1.5, "m", "");
    page.input("Area of the bottom chord", "A_bot", 18.7, "cm²", "SHS 100 × 5");
    page.input("Area of the top chord", "A_top", 28.2, "cm²", "SHS 120 × 6.3");
    page.input("Its radius of gyration", "i_top", 46.2, "mm", "SHS 120 × 6.3");
    page.input("Its imperfection factor", "imperf", 0.21, "–", "Assumed: buckling curve a");
    page.input("Area of the diagonals", "A_web", 12, "cm²", "SHS 80 × 4");
    page.input("Deflection limit, span over", "ratio", 400, "–", "As agreed for the project");
    check.target();
    page.input(
        "Target β, serviceability",
        "target_sls",
        1.5,
        "–",
        "EN 1990, Annex C: irreversible, RC2, 50 years");
  }

  private static void structure(CalcSheet page) {
    page.section("Structure, in kN and m");
    page.headings("", "", "", "", "Node", ">x", ">y");
    List<TemplateRow> nodes = new ArrayList<>();
    for (String node : NODES) {
      int index = NODES.indexOf(node);
      nodes.add(entry(page, node, "=span*" + index + "/6", index % 2 == 0 ? (Object) 0 : "=depth"));
    }
    nodes.get(0).put('A', "Left to right, bottom and top in turn", Look.LABEL);
    page.table("nodes", nodes, 'G');
    page.headings("", "", "", "", "Member", ">From", ">To", ">E", ">A");
    List<TemplateRow> members = new ArrayList<>();
    for (String member : MEMBERS) {
      int index = MEMBERS.indexOf(member);
      String area = index < 3 ? "A_bot" : index < 5 ? "A_top" : "A_web";
      members.add(
          entry(
              page,
              member,
              member.substring(0, 1),
              member.substring(1),
              "=E_s*10^6",
              "=" + area + "/10^4"));
    }
    members.get(0).put('A', "Bottom chord", Look.LABEL);
    members.get(3).put('A', "Top chord", Look.LABEL);
    members.get(5).put('A', "Diagonals", Look.LABEL);
    page.table("members", members, 'I');
    page.headings("", "", "", "", "Support", ">Holds x", ">Holds y");
    page.table("supports", List.of(entry(page, "A", 1, 1), entry(page, "G", 0, 1)), 'G');
    page.headings("", "", "", "", "Loaded node", ">F_x", ">F_y");
    page.table(
        "loads",
        List.of("B", "D", "F").stream().map(node -> entry(page, node, 0, "=-P")).toList(),
        'G');
  }

  private static TemplateRow entry(CalcSheet page, String name, Object... contents) {
    TemplateRow row = page.line("");
    row.put('E', name, Look.TEXT_INPUT);
    for (int index = 0; index < contents.length; index++) {
      boolean calculated = contents[index].toString().startsWith("=");
      row.put((char) ('F' + index), contents[index], calculated ? Look.CALCULATED : Look.INPUT);
    }
    return row;
  }

  private static void calculation(CalcSheet page) {
    String truss = "(nodes;members;supports;loads;";
    page.calculation("Calculation");
    page.step("Load on a node", "P", "kN", ONE, "=dead+live", "");
    page.step("Tension, bottom chord", "N_bot", "kN", ONE, "=TRUSS_FORCE" + truss + "\"CE\")", "");
    page.step(
        "Compression, top chord", "N_top", "kN", ONE, "=-TRUSS_FORCE" + truss + "\"BD\")", "");
    page.step(
        "Deflection at midspan",
        "delta",
        "mm",
        ONE,
        "=-1000*TRUSS_DISP" + truss + "\"D\";\"y\")",
        "");
    page.step(
        "Relative slenderness",
        "slender",
        "–",
        THREE,
        "=1000*span/3/i_top/PI()*SQRT(f_y/(1000*E_s))",
        "Over one bay");
    page.step(
        "Auxiliary value",
        "aux",
        "–",
        THREE,
        "=(1+imperf*(slender-0.2)+slender^2)/2",
        "Ayrton-Perry formula");
    page.step(
        "Reduction for buckling", "chi", "–", THREE, "=MIN(1;1/(aux+SQRT(aux^2-slender^2)))", "");
    page.margin("Margin against yield", "g_yield", "kN", "=theta_R*A_bot*f_y/10-theta_E*N_bot");
    page.margin(
        "Margin against buckling", "g_buckle", "kN", "=theta_R*chi*A_top*f_y/10-theta_E*N_top");
    page.margin("Margin in deflection", "g_delta", "mm", "=1000*span/ratio-delta");
  }

  private static void solverRuns(CalcSheet page) {
    page.sheet().breakPage();
    page.section("Runs of an outside solver");
    page.input(
        "Load on a node in the runs",
        "P_run",
        100,
        "kN",
        "The truss is linear, so the runs are scaled to the real load");
    page.step("Deflection for 1 kN", "flex", "mm/kN", FOUR, "=delta/P", "Stands in for the solver");
    page.headings("", "", "", "", ">E (GPa)", ">δ (mm)");
    List<TemplateRow> runs = page.block(RUNS, "E", TWO, "=TDF_POINTS(E_s;" + RUNS + ")");
    for (TemplateRow run : runs) {
      run.put('A', "Run " + (runs.indexOf(run) + 1), Look.LABEL);
      run.put('F', "=P_run*MODEL_VALUE(flex;E_s;" + run.at('E') + ")", Look.INPUT).showing(THREE);
    }
    TemplateRow first = runs.get(0);
    TemplateRow last = runs.get(RUNS - 1);
    page.step(
        "Deflection from the runs",
        "delta_fe",
        "mm",
        ONE,
        "=TDF_SPLINE(E_s;%s;%s)*P/P_run".formatted(first.down('E', last), first.down('F', last)),
        "Cubic spline");
    page.margin("Margin in deflection", "g_solver", "mm", "=1000*span/ratio-delta_fe");
  }
}
