package org.betacalc.extension.menu;

import com.sun.star.awt.FontWeight;
import com.sun.star.table.CellHoriJustify;
import com.sun.star.table.CellVertJustify2;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.betacalc.extension.document.UnoWorkbook;
import org.betacalc.sheets.analysis.Question;
import org.betacalc.sheets.analysis.reliability.FormIndexQuestion;
import org.betacalc.sheets.analysis.reliability.PointNumber;
import org.betacalc.sheets.analysis.reliability.SimulatedIndexQuestion;
import org.betacalc.sheets.analysis.reliability.SimulationQuestion;
import org.betacalc.sheets.analysis.reliability.SormIndexQuestion;
import org.betacalc.sheets.analysis.statistics.Samples;
import org.betacalc.sheets.assessment.Remarks;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;

/** The sheet that "Analyse this cell" adds. Rows and columns count from 0. */
final class ResultSheet {
  /**
   * A way to the reliability index, with the cell function that takes it and the question that this
   * asks.
   */
  record Method(String title, String function, Function<CellAddress, Question<Double>> question) {}

  /**
   * What the layout depends on; {@code remarks} has the present text for each method, then the
   * verdict's.
   */
  record Plan(CellAddress margin, int variables, List<String> remarks) {}

  static final List<Method> METHODS =
      List.of(
          new Method(
              "First order (FORM)",
              "FORM_BETA",
              cell -> new FormIndexQuestion(cell, PointNumber.NEAREST)),
          new Method("Second order (SORM)", "SORM_BETA", SormIndexQuestion::withDefaults),
          new Method(
              "Simulation",
              "SIM_BETA",
              cell ->
                  new SimulatedIndexQuestion(
                      SimulationQuestion.withDefaults(cell, Samples.DEFAULT_SEED))));
  static final int BINS = 30;

  private static final int LAST_COLUMN = 6;
  private static final int VERDICT_ROW = 2;
  private static final int INDEX_ROW = 3;
  private static final int DESIGN_ROW = 9;
  private static final int CHART_ROWS = 16;

  /** Together the columns fit the 17 cm between the default margins of A4. */
  private static final int NAME_WIDTH = 4_300;

  private static final int NUMBER_WIDTH = 2_100;
  private static final int LINE_HEIGHT = 420;
  private static final int REMARK_LINES = 3;
  private static final int REMARK_LINE_LENGTH = 45;
  private static final int WARNING_RED = 0xC00000;

  private final SheetWriter writer;
  private final UnoWorkbook view;
  private final int sheet;
  private final Plan plan;
  private final String margin;
  private final RangeAddress design;
  private final RangeAddress bins;

  ResultSheet(ActiveBook book, int sheet, Plan plan) {
    this.sheet = sheet;
    this.plan = plan;
    writer = new SheetWriter(book);
    view = book.view();
    margin = view.absolute(RangeAddress.of(plan.margin()));
    design = block(DESIGN_ROW, plan.variables() + 1, 0, LAST_COLUMN);
    bins = block(chartPlace(1).lastRow() + 3, BINS + 1, 0, 5);
  }

  void writeCells() {
    // The widths and heights are made for this font, not for the workbook's own.
    writer.style(
        block(0, bins.lastRow() + 1, 0, LAST_COLUMN),
        Map.of("CharFontName", "Liberation Sans", "CharHeight", 10f));
    writer.width(block(0, 1, 0, 0), NAME_WIDTH);
    writer.width(block(0, 1, 1, LAST_COLUMN), NUMBER_WIDTH);
    writer.heading(cell(0, 0), "Reliability of " + view.label(plan.margin()), 14);
    writer.row(cell(1, 0), "Margin (failure is ≤ 0)", "=" + margin);
    verdict();
    indices();
    designPoint();
    histogram();
    writer.rows(RangeAddress.of(chartPlace(1).first()), "IsStartOfNewPage", true);
  }

  void insertCharts() {
    new CalcBarChart(
            "What matters most",
            "Variable",
            column(design, 0),
            "α (resistance +, load −)",
            column(design, 2),
            false)
        .insert(view, chartPlace(0));
    new CalcBarChart(
            "Distribution of the margin",
            "Margin",
            column(bins, 0),
            "Share of the samples",
            column(bins, 4),
            true)
        .insert(view, chartPlace(1));
  }

  private RangeAddress chartPlace(int chart) {
    return block(design.lastRow() + 2 + chart * (CHART_ROWS + 1), CHART_ROWS, 0, LAST_COLUMN);
  }

  private void verdict() {
    String verdict = cell(VERDICT_ROW, 1).a1();
    writer.row(
        cell(VERDICT_ROW, 0),
        "Verdict",
        "=" + SheetWriter.function("CHECK_VERDICT") + "(" + margin + ")",
        "",
        remarks(
            verdict,
            "Every method reaches the target: that of CHECK_MARGIN, else the name BETACALC_TARGET, else 3.8."));
    writer.style(
        block(VERDICT_ROW, 1, 0, LAST_COLUMN), Map.of("VertJustify", CellVertJustify2.TOP));
    writer.style(block(VERDICT_ROW, 1, 0, 1), Map.of("CharWeight", FontWeight.BOLD));
    writer.style(
        block(VERDICT_ROW, 1, 1, 1),
        Map.of("HoriJustify", CellHoriJustify.RIGHT, "ShrinkToFit", true));
    writer.indent(block(VERDICT_ROW, 1, 3, 3));
    makeRoomFor(plan.remarks().get(METHODS.size()), VERDICT_ROW);
  }

  private static String remarks(String cell, String ifNone) {
    return "=" + Remarks.formula(SheetWriter.function("MODEL_WHY") + "(" + cell + ")", ifNone);
  }

  private void makeRoomFor(String remark, int row) {
    int lines = Math.max(REMARK_LINES, remark.length() / REMARK_LINE_LENGTH + 2);
    writer.paragraph(block(row, 1, 3, LAST_COLUMN), lines * LINE_HEIGHT);
  }

  private void indices() {
    writer.row(cell(INDEX_ROW, 0), "Method", "Index β", "Pf", "Remarks");
    header(INDEX_ROW, 2);
    for (int i = 0; i < METHODS.size(); i++) {
      int row = INDEX_ROW + 1 + i;
      String beta = cell(row, 1).a1();
      writer.row(
          cell(row, 0),
          METHODS.get(i).title(),
          "=" + SheetWriter.function(METHODS.get(i).function()) + "(" + margin + ")",
          "=NORMSDIST(-" + beta + ")",
          remarks(beta, "None"));
      makeRoomFor(plan.remarks().get(i), row);
    }
    writer.style(
        block(INDEX_ROW + 1, METHODS.size(), 0, LAST_COLUMN),
        Map.of("VertJustify", CellVertJustify2.TOP));
    writer.indent(block(INDEX_ROW, METHODS.size() + 1, 3, 3));
    writer.format(block(INDEX_ROW + 1, METHODS.size(), 1, 1), "0.000");
    writer.format(block(INDEX_ROW + 1, METHODS.size(), 2, 2), "0.00E+00");
  }

  /** Values keep the general format: in one with conditions Calc drops the minus sign. */
  private void designPoint() {
    writer.heading(cell(DESIGN_ROW - 1, 0), "Design point", 11);
    // An array formula keeps its size, and would leave out a new variable in silence.
    writer.row(
        cell(DESIGN_ROW - 1, 1),
        "=IF(IFERROR(ROWS(%s(%s));%s)=%3$s;\"\";\"The number of variables has changed: analyse the cell again.\")"
            .formatted(SheetWriter.function("MODEL_VARIABLES"), margin, design.rows()));
    writer.style(block(DESIGN_ROW - 1, 1, 1, 1), Map.of("CharColor", WARNING_RED));
    writer.array(design, "=" + SheetWriter.function("FORM_TABLE") + "(" + margin + ")");
    header(DESIGN_ROW, LAST_COLUMN);
    writer.rows(block(DESIGN_ROW, 1, 0, 0), "Height", 2 * LINE_HEIGHT + LINE_HEIGHT / 4);
    writer.style(column(design, 0), Map.of("IsTextWrapped", true));
    writer.style(
        column(design, LAST_COLUMN),
        Map.of("HoriJustify", CellHoriJustify.RIGHT, "ShrinkToFit", true));
    List.of(2, 3, 5).forEach(column -> writer.format(column(design, column), "0.000"));
  }

  private void histogram() {
    int top = bins.firstRow();
    writer.heading(cell(top - 1, 0), "Histogram of the margin", 11);
    writer.array(
        block(top, BINS + 1, 1, 5),
        "=" + SheetWriter.function("SIM_HISTOGRAM") + "(" + margin + ";" + BINS + ")");
    writer.row(cell(top, 0), "Middle, rounded");
    writer.array(
        block(top + 1, BINS, 0, 0),
        "=ROUND((%1$s+%2$s)/2;1-INT(LOG10(%2$s-%1$s)))"
            .formatted(block(top + 1, BINS, 1, 1).a1(), block(top + 1, BINS, 2, 2).a1()));
    writer.format(block(top + 1, BINS, 1, 2), "0.000E+00");
    header(top, 5);
    writer.style(block(top, BINS + 1, 0, 0), Map.of("HoriJustify", CellHoriJustify.LEFT));
    writer.format(block(top + 1, BINS, 4, 4), "0.0%");
    writer.format(block(top + 1, BINS, 5, 5), "0.00E+00");
  }

  private void header(int row, int lastNumber) {
    writer.header(block(row, 1, 0, LAST_COLUMN));
    writer.style(block(row, 1, 1, lastNumber), Map.of("HoriJustify", CellHoriJustify.RIGHT));
  }

  private CellAddress cell(int row, int column) {
    return new CellAddress(sheet, row, column);
  }

  private RangeAddress block(int row, int rows, int firstColumn, int lastColumn) {
    return new RangeAddress(sheet, row, firstColumn, row + rows - 1, lastColumn);
  }

  private RangeAddress column(RangeAddress table, int column) {
    return block(table.firstRow(), table.rows(), column, column);
  }
}
