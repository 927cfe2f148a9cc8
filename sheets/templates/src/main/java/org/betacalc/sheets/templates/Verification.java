package org.betacalc.sheets.templates;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What every design check has around its calculation: title block, targets, verdicts and charts.
 */
final class Verification {
  private static final List<String> CLASSES = List.of("RC1", "RC2", "RC3");
  private static final List<Double> FIFTY_YEAR_TARGETS = List.of(3.3, 3.8, 4.3);

  /** The name under which the report looks for a target. */
  private static final String REPORT_TARGET = "BETACALC_TARGET";

  private static final int BINS = 40;
  private static final String CAVEAT =
      "Figures marked EN 1990 (2002) or JCSS (Probabilistic Model Code) come from public"
          + " transcriptions, not from the documents themselves; all other figures and formulas are"
          + " examples. The engineer must confirm each against the code in force and the project's"
          + " own data. Variable loads are largest values in 50 years, to match the target.";

  private final CalcSheet page;
  private final TemplateRow summary;
  private final List<TemplateRow> checks = new ArrayList<>();

  /** Adds the title block to a page that has only its title yet. */
  Verification(CalcSheet page) {
    this.page = page;
    TemplateRow project = page.line("Project");
    project.put('B', "", Look.TEXT_INPUT).through('G');
    project.put('H', "By, date", Look.CALCULATED).through('I');
    project.put('J', "", Look.TEXT_INPUT);
    summary = page.line("Verdict");
    summary.put('E', "Input", Look.INPUT);
    summary.put('F', "Random", Look.RANDOM);
    summary.put('G', "Other cells are calculated.", Look.SOURCE).through('J');
  }

  /** The rows that give {@code target}, from the reliability class. */
  void target() {
    TemplateRow classes = page.line("Reliability class");
    classes.put('B', "rel_class", Look.SYMBOL);
    classes.put('C', "RC2", Look.INPUT).named("rel_class").offering(CLASSES);
    TemplateRow targets = page.line("Target β, ultimate, 50 years");
    for (int index = 0; index < CLASSES.size(); index++) {
      classes.put((char) ('E' + index), CLASSES.get(index), Look.CALCULATED);
      targets.put((char) ('E' + index), FIFTY_YEAR_TARGETS.get(index), Look.INPUT);
    }
    targets.put('B', "target", Look.SYMBOL);
    String lookUp = "=HLOOKUP(rel_class;%s:%s;2;0)".formatted(classes.at('E'), targets.at('G'));
    targets.put('C', lookUp, Look.CALCULATED).named("target").showing(Digits.ONE);
    targets.put('J', "EN 1990, Annex B", Look.SOURCE);
    page.sheet().define(REPORT_TARGET, targets.at('C'));
  }

  /** Starts the table of limit states. */
  void start() {
    page.section("Reliability");
    page.headings(
        "Limit state",
        "",
        ">β FORM",
        "",
        ">β simulated",
        ">Pf",
        ">Target β",
        "",
        "",
        "Every method must reach it");
  }

  TemplateRow limitState(String label, String margin, String target) {
    return limitState(label, "=FORM_BETA(" + margin + ")", margin, target);
  }

  /** A limit state whose first-order index has a formula of its own, with a row of remarks. */
  TemplateRow limitState(String label, String firstOrder, String margin, String target) {
    TemplateRow row = page.line(label);
    judge(row, firstOrder, margin, target);
    remarks(row);
    if (!target.equals("target")) {
      page.sheet().define(REPORT_TARGET + "_" + margin, row.at('G'));
    }
    return row;
  }

  /** What MODEL_WHY says of the two indices in a row, or why its verdict is CHECK. */
  void remarks(TemplateRow row) {
    page.remark(
        "=IF(%3$s=\"CHECK\";MODEL_WHY(%3$s);\"Remarks on FORM: \"&%1$s&\".   On the simulation: \"&%2$s&\".\")"
            .formatted(
                CalcSheet.remarksOf(row.at('C')), CalcSheet.remarksOf(row.at('E')), row.at('H')),
        3);
  }

  /**
   * Fills a row from C on: the two indices, Pf, the target, the verdict, and whether they agree.
   */
  void judge(TemplateRow row, String firstOrder, String margin, String target) {
    String form = row.at('C');
    String sim = row.at('E');
    row.put('C', firstOrder, Look.RESULT).showing(Digits.TWO);
    row.put('E', "=SIM_BETA(" + margin + ")", Look.RESULT).showing(Digits.TWO);
    row.put('F', "=NORMSDIST(-" + sim + ")", Look.CALCULATED).showing(Digits.SCIENTIFIC);
    row.put('G', "=" + target, Look.CALCULATED).showing(Digits.ONE);
    // An empty target must not fall back on the default.
    row.put(
            'H',
            "=IFERROR(CHECK_VERDICT(%s;N(%s));\"NO ANSWER\")".formatted(margin, row.at('G')),
            Look.VERDICT)
        .through('I');
    row.put(
        'J',
        "=IFERROR(IF(ABS(%s-%s)<=0.1;\"The two agree\";\"Curved surface: trust simulation\");\"See the remarks\")"
            .formatted(form, sim),
        Look.SOURCE);
    checks.add(row);
  }

  /** Lists α and the design value beside each variable, and draws α and the margin. */
  TemplateRow sensitivities(String margin) {
    page.besideVariables('H', "α", "=FORM_ALPHA(" + margin + ";%s)", Digits.TWO);
    page.besideVariables('I', "Design", "=FORM_POINT(" + margin + ";%s)", Digits.TWO);
    return drawAlphas("H");
  }

  /** Lists and draws α for two limit states. */
  TemplateRow sensitivities(String label, String margin, String otherLabel, String otherMargin) {
    page.besideVariables('H', label, "=FORM_ALPHA(" + margin + ";%s)", Digits.TWO);
    page.besideVariables('I', otherLabel, "=FORM_ALPHA(" + otherMargin + ";%s)", Digits.TWO);
    return drawAlphas("HI");
  }

  /** Ends the printed page with the notes, and sums up the verdicts in the title block. */
  void finish(String... notes) {
    page.section("Notes");
    for (String note : notes) {
      page.note(note);
    }
    page.note(CAVEAT);
    page.sheet().endPrinting();
    summary
        .put(
            'B',
            "=IF(OR(%s);\"NOT OK\";IF(OR(%s);\"NO ANSWER\";IF(AND(%s);\"OK\";\"CHECK\")))"
                .formatted(verdictsAre("NOT OK"), verdictsAre("NO ANSWER"), verdictsAre("OK")),
            Look.VERDICT)
        .through('C')
        .named("verdict");
  }

  /** Below the printed page, tabulates a margin's simulated density, and draws it on the canvas. */
  void drawMargin(TemplateRow canvas, String margin, String axis) {
    page.chartData();
    TemplateRow header = page.headings("", "", ">Middle");
    List<TemplateRow> bins = page.sheet().rows(BINS);
    for (TemplateRow row : bins) {
      for (char column = 'E'; column <= 'I'; column++) {
        row.put(column, "", Look.CALCULATED);
      }
      row.put('C', "=(E%1$s+F%1$s)/2".formatted(row.number()), Look.CALCULATED);
    }
    header.put('A', "Simulated", Look.HEADER);
    header
        .put('E', "=SIM_HISTOGRAM(%s;%s)".formatted(margin, BINS), Look.NUMBER_HEADER)
        .spilling(BINS + 1, 5);
    TemplateRow first = bins.get(0);
    TemplateRow last = bins.get(BINS - 1);
    TemplateRow foot = page.line("Failure");
    TemplateRow top = page.line("");
    foot.put('C', 0, Look.CALCULATED);
    foot.put('I', 0, Look.CALCULATED);
    top.put('C', 0, Look.CALCULATED);
    top.put('I', "=MAX(" + first.down('I', last) + ")", Look.CALCULATED);
    canvas.draw(
        Chart.xy(
            "Distribution of the margin",
            axis,
            "Density",
            new Chart.Series(
                header.at('A'), first.down('C', last), first.down('I', last), Chart.Mark.LINE),
            new Chart.Series(
                foot.at('A'), foot.down('C', top), foot.down('I', top), Chart.Mark.LINE)));
  }

  private TemplateRow drawAlphas(String columns) {
    TemplateRow canvas = page.canvas();
    canvas.draw(page.alphaChart(columns));
    return canvas;
  }

  private String verdictsAre(String word) {
    return checks.stream()
        .map(row -> row.at('H') + "=\"" + word + "\"")
        .collect(Collectors.joining(";"));
  }
}
