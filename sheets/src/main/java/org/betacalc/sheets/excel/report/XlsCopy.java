package org.betacalc.sheets.excel.report;

import java.util.HashMap;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFFont;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.Name;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.DefinedName;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;

/** Copies the cells, formats and names of an .xls workbook into an .xlsx one. Drawings are lost. */
final class XlsCopy {
  private final HSSFWorkbook old;
  private final WorkbookView view;
  private final XSSFWorkbook copy = new XSSFWorkbook();
  private final Map<Short, CellStyle> styles = new HashMap<>();

  private XlsCopy(HSSFWorkbook old, WorkbookView view) {
    this.old = old;
    this.view = view;
  }

  static XSSFWorkbook of(HSSFWorkbook old, WorkbookView view) {
    var work = new XlsCopy(old, view);
    for (int index = 0; index < old.getNumberOfSheets(); index++) {
      work.copySheet(old.getSheetAt(index), index);
    }
    for (DefinedName name : view.names()) {
      if (!name.name().matches("(?i)_xl.*|Print_(Area|Titles)|_FilterDatabase|Excel_BuiltIn.*")) {
        Name created = work.copy.createName();
        created.setSheetIndex(name.scope());
        created.setNameName(name.name());
        DefinedNames.setFormula(created, name.formula());
      }
    }
    work.copy
        .getCTWorkbook()
        .getWorkbookPr()
        .setDate1904(old.getInternalWorkbook().isUsing1904DateWindowing());
    return work.copy;
  }

  private void copySheet(Sheet source, int index) {
    XSSFSheet sheet = copy.createSheet(source.getSheetName());
    for (int column = 0; column < view.usedArea(index).columns(); column++) {
      sheet.setColumnWidth(column, source.getColumnWidth(column));
      sheet.setColumnHidden(column, source.isColumnHidden(column));
    }
    for (Row line : source) {
      XSSFRow row = sheet.createRow(line.getRowNum());
      row.setHeight(line.getHeight());
      row.setZeroHeight(line.getZeroHeight());
      for (Cell cell : line) {
        copyCell(
            cell,
            row.createCell(cell.getColumnIndex()),
            new CellAddress(index, line.getRowNum(), cell.getColumnIndex()));
      }
    }
    source.getMergedRegions().forEach(sheet::addMergedRegionUnsafe);
  }

  private void copyCell(Cell source, XSSFCell cell, CellAddress address) {
    cell.setCellStyle(
        styles.computeIfAbsent(
            source.getCellStyle().getIndex(), index -> copyStyle(old.getCellStyleAt(index))));
    String formula = view.formula(address);
    Value value = view.value(address);
    if (formula != null && !formula.startsWith("{")) {
      cell.getCTCell().addNewF().setStringValue(formula.substring(1));
    } else if (formula != null && view.arrayAround(address).first().equals(address)) {
      CTCellFormula array = cell.getCTCell().addNewF();
      array.setStringValue(formula.substring(2, formula.length() - 1));
      array.setT(STCellFormulaType.ARRAY);
      array.setRef(view.arrayAround(address).a1());
    } else if (source.getCellType() == CellType.BOOLEAN) {
      cell.setCellValue(source.getBooleanCellValue());
    } else if (source.getCellType() == CellType.ERROR) {
      cell.setCellErrorValue(source.getErrorCellValue());
    } else if (value instanceof Value.Numeric numeric) {
      cell.setCellValue(numeric.number());
    } else if (value instanceof Value.Text text) {
      cell.setCellValue(text.text());
    }
  }

  private CellStyle copyStyle(HSSFCellStyle source) {
    HSSFFont oldFont = source.getFont(old);
    Font font = copy.createFont();
    font.setFontName(oldFont.getFontName());
    font.setFontHeight(oldFont.getFontHeight());
    font.setBold(oldFont.getBold());
    font.setItalic(oldFont.getItalic());
    font.setUnderline(oldFont.getUnderline());
    font.setColor(oldFont.getColor());
    CellStyle style = copy.createCellStyle();
    style.setFont(font);
    style.setDataFormat(copy.createDataFormat().getFormat(source.getDataFormatString()));
    style.setAlignment(source.getAlignment());
    style.setVerticalAlignment(source.getVerticalAlignment());
    style.setWrapText(source.getWrapText());
    style.setFillForegroundColor(source.getFillForegroundColor());
    style.setFillPattern(source.getFillPattern());
    style.setBorderTop(source.getBorderTop());
    style.setBorderBottom(source.getBorderBottom());
    style.setBorderLeft(source.getBorderLeft());
    style.setBorderRight(source.getBorderRight());
    return style;
  }
}
