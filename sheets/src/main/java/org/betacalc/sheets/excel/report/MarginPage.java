package org.betacalc.sheets.excel.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.betacalc.sheets.analysis.statistics.HistogramQuestion;
import org.betacalc.sheets.assessment.Estimate;
import org.betacalc.sheets.assessment.Verdict;
import org.betacalc.sheets.excel.report.Looks.Look;
import org.betacalc.sheets.excel.report.Page.Entry;
import org.betacalc.sheets.survey.MarginResult;
import org.betacalc.sheets.workbook.Figures;
import org.betacalc.sheets.workbook.Value;

/** The sheet of one margin: the methods side by side, the variables, and two charts. */
final class MarginPage {
  private static final int[] WIDTHS = {24, 15, 17, 13, 13, 14, 14, 10, 10};
  private static final int ALPHA_COLUMN = 7;
  private static final int CHART_ROWS = 16;
  private static final String PROBABILITY = "0.00E+00";
  private static final ExcelBarChart ALPHAS =
      new ExcelBarChart(
          "Sensitivity factors (resistances positive)", "Variable", "Alpha", "0.0", 60);
  private static final ExcelBarChart HISTOGRAM =
      new ExcelBarChart(
          "Simulated margin (failure is 0 or less)", "Margin", "Share of samples", "0%", 10);

  private final Page page;
  private final MarginResult margin;

  private MarginPage(Page page, MarginResult margin) {
    this.page = page;
    this.margin = margin;
  }

  static Page write(XSSFWorkbook book, Looks looks, MarginResult margin, int number) {
    var writer = new MarginPage(new Page(book, looks, "Margin " + number, WIDTHS), margin);
    writer.verdict();
    writer.methods();
    if (!margin.variables().isEmpty()) {
      writer.variables();
    }
    return writer.page;
  }

  private void verdict() {
    Verdict verdict = margin.verdict();
    page.line(margin.title(), Look.TITLE);
    page.line(
        "The sheet shows %s. The target is β = %s (%s)."
            .formatted(
                margin.shown() instanceof Value.Numeric shown
                    ? Figures.of(shown.number(), 4)
                    : margin.shown().describe(),
                Figures.of(margin.target().beta(), 3),
                margin.target().source()),
        Look.NOTE);
    page.line(verdict.grade().word() + ": " + verdict.reason(), Look.of(verdict.grade()));
    margin.warnings().forEach(warning -> page.line("Beware: " + warning, Look.NOTE));
  }

  private void methods() {
    page.heading("Reliability");
    page.header("Method", ">β", ">Pf", ">Pf from (95%)", ">Pf to (95%)", ">Evaluations");
    for (Estimate estimate : margin.estimates()) {
      if (estimate instanceof Estimate.Index answer) {
        String title =
            answer.method().title()
                + answer.sampling().map(s -> " (" + s.technique() + ")").orElse("");
        List<Entry> row =
            new ArrayList<>(
                List.of(
                    Entry.of(title),
                    Entry.of(answer.beta(), "0.000"),
                    Entry.of(answer.pf(), PROBABILITY)));
        answer
            .sampling()
            .ifPresent(
                s ->
                    row.addAll(
                        List.of(
                            Entry.of(s.lowerPf(), PROBABILITY),
                            Entry.of(s.upperPf(), PROBABILITY),
                            Entry.of((double) s.evaluations(), "0"))));
        page.add(row);
      } else if (estimate instanceof Estimate.Refusal refusal) {
        page.line(refusal.method().title() + " gives no answer: " + refusal.reason(), Look.TEXT);
      }
    }
  }

  private void variables() {
    page.heading("Variables and design point");
    page.header(
        "Variable",
        "Cell",
        "Distribution",
        ">Mean",
        ">SD",
        ">Shown value",
        ">Design value",
        ">Alpha",
        ">Partial factor");
    int first = page.row();
    for (MarginResult.VariableRow v : margin.variables()) {
      page.add(
          List.of(
              Entry.of(v.name()),
              Entry.of(v.place()),
              Entry.of(v.distribution()),
              Entry.figure(v.mean()),
              Entry.figure(v.sd()),
              Entry.figure(v.shown()),
              Entry.figure(v.designValue()),
              Entry.of(v.alpha(), "0.000"),
              Entry.of(v.partialFactor(), "0.000")));
    }
    int last = page.row() - 1;
    correlations();
    if (margin.variables().get(0).alpha().isPresent()) {
      ALPHAS.draw(
          page.sheet,
          new CellRangeAddress(first, last, 0, 0),
          new CellRangeAddress(first, last, ALPHA_COLUMN, ALPHA_COLUMN),
          frame());
    }
    if (!margin.histogram().isEmpty()) {
      histogram();
    }
  }

  private void correlations() {
    page.heading("Correlations");
    if (margin.correlations().isEmpty()) {
      page.line("None are given.", Look.NOTE);
      return;
    }
    page.header("Variable", "Variable", ">Pearson ρ");
    margin
        .correlations()
        .forEach(
            c ->
                page.add(
                    List.of(
                        Entry.of(c.first()), Entry.of(c.second()), Entry.of(c.rho(), "0.000"))));
  }

  private void histogram() {
    CellRangeAddress frame = frame();
    page.sheet.setRowBreak(page.row());
    page.heading("Histogram of the margin");
    page.header(">Middle of the bin", ">From", ">To", ">Share");
    int first = page.row();
    for (HistogramQuestion.Bar bin : margin.histogram()) {
      page.add(
          List.of(
              Entry.of(Figures.of((bin.from() + bin.to()) / 2, 3), Look.number("@")),
              Entry.figure(OptionalDouble.of(bin.from())),
              Entry.figure(OptionalDouble.of(bin.to())),
              Entry.of(bin.share(), "0.000%")));
    }
    HISTOGRAM.draw(
        page.sheet,
        new CellRangeAddress(first, page.row() - 1, 0, 0),
        new CellRangeAddress(first, page.row() - 1, 3, 3),
        frame);
  }

  /** Leaves room for a chart. */
  private CellRangeAddress frame() {
    page.skip(1 + CHART_ROWS);
    return new CellRangeAddress(page.row() - CHART_ROWS, page.row() - 1, 0, WIDTHS.length - 2);
  }
}
