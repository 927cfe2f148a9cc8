package org.betacalc.sheets.excel.report;

import java.util.HexFormat;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xddf.usermodel.XDDFColor;
import org.apache.poi.xddf.usermodel.XDDFSolidFillProperties;
import org.apache.poi.xddf.usermodel.chart.AxisCrossBetween;
import org.apache.poi.xddf.usermodel.chart.AxisCrosses;
import org.apache.poi.xddf.usermodel.chart.AxisPosition;
import org.apache.poi.xddf.usermodel.chart.AxisTickLabelPosition;
import org.apache.poi.xddf.usermodel.chart.BarDirection;
import org.apache.poi.xddf.usermodel.chart.ChartTypes;
import org.apache.poi.xddf.usermodel.chart.XDDFBarChartData;
import org.apache.poi.xddf.usermodel.chart.XDDFCategoryAxis;
import org.apache.poi.xddf.usermodel.chart.XDDFDataSourcesFactory;
import org.apache.poi.xddf.usermodel.chart.XDDFValueAxis;
import org.apache.poi.xssf.usermodel.XSSFChart;
import org.apache.poi.xssf.usermodel.XSSFDrawing;
import org.apache.poi.xssf.usermodel.XSSFSheet;

/**
 * A native Excel chart of columns.
 *
 * @param gap the space between columns, in per cent of their width
 */
record ExcelBarChart(String title, String across, String up, String format, int gap) {
  /** Draws the values over the labels, which are texts, in the cells of {@code frame}. */
  void draw(
      XSSFSheet sheet, CellRangeAddress labels, CellRangeAddress values, CellRangeAddress frame) {
    XSSFDrawing drawing = sheet.createDrawingPatriarch();
    XSSFChart chart =
        drawing.createChart(
            drawing.createAnchor(
                0,
                0,
                0,
                0,
                frame.getFirstColumn(),
                frame.getFirstRow(),
                frame.getLastColumn() + 1,
                frame.getLastRow() + 1));
    chart.setTitleText(title);
    chart.setTitleOverlay(false);
    chart.getFormattedTitle().getParagraph(0).getTextRuns().forEach(run -> run.setFontSize(12.0));
    chart.getCTChartSpace().addNewRoundedCorners().setVal(false);
    XDDFCategoryAxis categories = chart.createCategoryAxis(AxisPosition.BOTTOM);
    categories.setTitle(across);
    categories.setTickLabelPosition(AxisTickLabelPosition.LOW);
    XDDFValueAxis axis = chart.createValueAxis(AxisPosition.LEFT);
    axis.setTitle(up);
    axis.setNumberFormat(format);
    axis.setCrosses(AxisCrosses.AUTO_ZERO);
    axis.setCrossBetween(AxisCrossBetween.BETWEEN);
    var data = (XDDFBarChartData) chart.createData(ChartTypes.BAR, categories, axis);
    data.setBarDirection(BarDirection.COL);
    data.setVaryColors(false);
    data.setGapWidth(gap);
    var series =
        (XDDFBarChartData.Series)
            data.addSeries(
                XDDFDataSourcesFactory.fromStringCellRange(sheet, labels),
                XDDFDataSourcesFactory.fromNumericCellRange(sheet, values));
    series.setTitle(up, null);
    series.setInvertIfNegative(false);
    series.setFillProperties(
        new XDDFSolidFillProperties(XDDFColor.from(HexFormat.of().parseHex(Looks.ACCENT))));
    chart.plot(data);
  }
}
