package org.betacalc.sheets.excel.report;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.betacalc.sheets.Release;
import org.betacalc.sheets.assessment.Estimate;
import org.betacalc.sheets.assessment.Target;
import org.betacalc.sheets.assessment.Verdict;
import org.betacalc.sheets.excel.report.Looks.Look;
import org.betacalc.sheets.excel.report.Page.Entry;
import org.betacalc.sheets.survey.Assessment;
import org.betacalc.sheets.survey.MarginResult;
import org.betacalc.sheets.survey.SystemResult;

/** The first sheet of a report: the verdicts, the warnings, and how to get the same numbers. */
final class SummaryPage {
  private static final List<String> METHODS =
      List.of(
          "FORM: the distance to the nearest failure in standard normal space, by a global search (FORM_BETA).",
          "SORM: Breitung's correction for curvature, over all design points (SORM_BETA).",
          "Simulation: to a coefficient of variation of 0.02, by the method named on each margin's sheet (SIM_BETA).",
          "Failure is a margin of 0 or less. A verdict is OK only if every method reaches the target and no warning puts the model in doubt.",
          "The sheets after the report's own are the workbook. BetaCalc calls in them are replaced by their values, so an edit there does not change the indices.");

  private SummaryPage() {}

  static Page write(XSSFWorkbook book, Looks looks, Assessment assessment) {
    var page = new Page(book, looks, "Summary", 34, 10, 10, 13, 10, 14, 36);
    page.line("Reliability report", Look.TITLE);
    page.line(assessment.source(), Look.NOTE);
    page.heading("Verdict: " + assessment.worstGrade().word());
    page.header("Margin", ">β FORM", ">β SORM", ">β simulated", ">Target", "Verdict", "Reason");
    for (MarginResult margin : assessment.margins()) {
      page.add(
          row(
              margin.title(),
              margin.estimates().stream().map(SummaryPage::beta).toList(),
              margin.target(),
              margin.verdict()));
    }
    for (SystemResult system : assessment.systems()) {
      page.add(
          row(
              system.title(),
              List.of(system.beta(), OptionalDouble.empty(), OptionalDouble.empty()),
              system.target(),
              system.verdict()));
    }
    page.heading("Warnings");
    List<String> warnings = new ArrayList<>(assessment.warnings());
    assessment
        .margins()
        .forEach(m -> m.warnings().forEach(w -> warnings.add(m.title() + ": " + w)));
    assessment
        .systems()
        .forEach(s -> s.warnings().forEach(w -> warnings.add(s.title() + ": " + w)));
    (warnings.isEmpty() ? List.of("None.") : warnings)
        .forEach(warning -> page.line(warning, Look.NOTE));
    page.heading("Methods");
    page.line(
        "BetaCalc %s, seed %s, %s."
            .formatted(Release.VERSION, assessment.seed(), LocalDate.now(ZoneId.systemDefault())),
        Look.NOTE);
    METHODS.forEach(method -> page.line(method, Look.NOTE));
    return page;
  }

  private static OptionalDouble beta(Estimate estimate) {
    return estimate instanceof Estimate.Index answer
        ? OptionalDouble.of(answer.beta())
        : OptionalDouble.empty();
  }

  private static List<Entry> row(
      String title, List<OptionalDouble> indices, Target target, Verdict verdict) {
    List<Entry> row = new ArrayList<>(List.of(Entry.of(title)));
    indices.forEach(beta -> row.add(Entry.of(beta, "0.00")));
    row.add(Entry.of(target.beta(), "0.0#"));
    row.add(Entry.of(verdict.grade().word(), Look.of(verdict.grade())));
    row.add(Entry.of(verdict.reason()));
    return row;
  }
}
