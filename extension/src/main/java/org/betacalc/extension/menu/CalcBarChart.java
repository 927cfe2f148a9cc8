package org.betacalc.extension.menu;

import com.sun.star.awt.Point;
import com.sun.star.awt.Rectangle;
import com.sun.star.awt.Size;
import com.sun.star.chart.ChartAxisLabelPosition;
import com.sun.star.chart.X3DDisplay;
import com.sun.star.chart.XAxisXSupplier;
import com.sun.star.chart.XAxisYSupplier;
import com.sun.star.chart.XChartDocument;
import com.sun.star.chart.XDiagram;
import com.sun.star.document.XEmbeddedObjectSupplier;
import com.sun.star.drawing.FillStyle;
import com.sun.star.table.CellRangeAddress;
import com.sun.star.table.XTableCharts;
import com.sun.star.table.XTableChartsSupplier;
import java.util.Map;
import java.util.UUID;
import org.betacalc.extension.document.Uno;
import org.betacalc.extension.document.UnoValues;
import org.betacalc.extension.document.UnoWorkbook;
import org.betacalc.sheets.workbook.RangeAddress;

/**
 * A chart of one column of a table against another, each with its header.
 *
 * @param touching whether the bars have no gaps, as in a histogram
 */
record CalcBarChart(
    String title,
    String categoryTitle,
    RangeAddress categories,
    String valueTitle,
    RangeAddress values,
    boolean touching) {
  private static final int GAP_PERCENT = 60;
  private static final int GRID_GREY = 0xDDDDDD;

  /** Puts the chart over the cells of {@code place}. */
  void insert(UnoWorkbook view, RangeAddress place) {
    Point corner = (Point) Uno.get(view.cells(place), "Position");
    Size size = (Size) Uno.get(view.cells(place), "Size");
    XTableCharts charts = Uno.as(XTableChartsSupplier.class, view.sheet(place.sheet())).getCharts();
    // The name must be unique in the whole document.
    String name = "Chart " + UUID.randomUUID();
    charts.addNewByName(
        name,
        new Rectangle(corner.X, corner.Y, size.Width, size.Height),
        new CellRangeAddress[] {UnoValues.address(categories), UnoValues.address(values)},
        true,
        true);
    XChartDocument chart =
        Uno.as(
            XChartDocument.class,
            Uno.as(XEmbeddedObjectSupplier.class, Uno.element(charts, name)).getEmbeddedObject());
    chart.lockControllers();
    label(chart);
    style(chart.getDiagram());
    chart.unlockControllers();
  }

  private void label(XChartDocument chart) {
    Uno.set(chart, Map.of("HasMainTitle", true, "HasLegend", false));
    Uno.set(chart.getTitle(), Map.of("String", title, "CharHeight", 11f));
    XDiagram diagram = chart.getDiagram();
    Uno.set(diagram, Map.of("HasXAxisTitle", true, "HasYAxisTitle", true));
    Uno.set(Uno.as(XAxisXSupplier.class, diagram).getXAxisTitle(), "String", categoryTitle);
    Uno.set(Uno.as(XAxisYSupplier.class, diagram).getYAxisTitle(), "String", valueTitle);
  }

  private void style(XDiagram diagram) {
    XAxisYSupplier valueAxis = Uno.as(XAxisYSupplier.class, diagram);
    Uno.set(valueAxis.getYAxis(), Map.of("GapWidth", touching ? 0 : GAP_PERCENT, "CharHeight", 8f));
    Uno.set(Uno.as(X3DDisplay.class, diagram).getWall(), "FillStyle", FillStyle.NONE);
    Uno.set(valueAxis.getYMainGrid(), "LineColor", GRID_GREY);
    Uno.set(
        Uno.as(XAxisXSupplier.class, diagram).getXAxis(),
        Map.of(
            "LabelPosition",
            ChartAxisLabelPosition.OUTSIDE_START,
            "CharHeight",
            8f,
            "TextBreak",
            !touching));
    Uno.set(Uno.call(() -> diagram.getDataRowProperties(0)), "FillColor", SheetWriter.BLUE);
  }
}
