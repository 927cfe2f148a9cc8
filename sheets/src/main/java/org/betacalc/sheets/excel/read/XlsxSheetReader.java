package org.betacalc.sheets.excel.read;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Map;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFTable;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.NamedTable;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.Value;
import org.jspecify.annotations.Nullable;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTAutoFilter;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCell;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.CTCellFormula;
import org.openxmlformats.schemas.spreadsheetml.x2006.main.STCellFormulaType;
import org.w3c.dom.Element;

/** Reads a sheet of an .xlsx from its XML, since POI's getters hide a missing value as 0. */
final class XlsxSheetReader {
  private record SharedFormula(CellAddress origin, String text) {}

  private final XSSFSheet sheet;
  private final SheetContent content;

  private final Map<Long, SharedFormula> shared = new HashMap<>();
  private final Map<CellAddress, Long> sharers = new HashMap<>();

  XlsxSheetReader(XSSFSheet sheet, int index) {
    this.sheet = sheet;
    this.content = new SheetContent(index);
  }

  SheetContent read() {
    for (Row row : sheet) {
      if (row.getZeroHeight()) {
        content.hide(row.getRowNum());
      }
      for (Cell cell : row) {
        CellAddress address = content.at(row.getRowNum(), cell.getColumnIndex());
        CTCell xml = ((XSSFCell) cell).getCTCell();
        content.putValue(address, value(xml));
        if (xml.isSetF()) {
          readFormula(address, xml.getF());
        }
      }
    }
    sharers.forEach(this::readSharedFormula);
    readFilter(sheet.getCTWorksheet().getAutoFilter());
    for (XSSFTable table : sheet.getTables()) {
      readFilter(table.getCTTable().getAutoFilter());
    }
    return content;
  }

  /** By the names under which formulas refer to them. */
  Map<String, NamedTable> tables() {
    Map<String, NamedTable> tables = new HashMap<>();
    for (XSSFTable table : sheet.getTables()) {
      tables.put(
          table.getDisplayName(),
          new NamedTable(
              content.at(CellRangeAddress.valueOf(table.getCTTable().getRef())),
              table.getHeaderRowCount() > 0,
              table.getTotalsRowCount() > 0,
              table.getColumns().stream().map(column -> decoded(column.getName())).toList()));
    }
    return tables;
  }

  private void readFilter(@Nullable CTAutoFilter filter) {
    if (filter != null && filter.isSetRef() && filter.sizeOfFilterColumnArray() > 0) {
      content.filter(CellRangeAddress.valueOf(filter.getRef()));
    }
  }

  private void readFormula(CellAddress cell, CTCellFormula formula) {
    String text = decoded(formula.getStringValue());
    if (formula.getT() == STCellFormulaType.DATA_TABLE) {
      readDataTable(formula);
    } else if (formula.getT() == STCellFormulaType.SHARED && text.isEmpty()) {
      sharers.put(cell, formula.getSi());
    } else if (formula.getT() == STCellFormulaType.ARRAY && !text.isEmpty()) {
      content.putArrayFormula(formula.isSetRef() ? range(formula) : RangeAddress.of(cell), text);
    } else if (!text.isEmpty()) {
      content.putFormula(cell, text);
      if (formula.getT() == STCellFormulaType.SHARED) {
        shared.put(formula.getSi(), new SharedFormula(cell, text));
      }
    }
  }

  private void readSharedFormula(CellAddress cell, long index) {
    SharedFormula first = shared.get(index);
    if (first == null) {
      throw new IllegalStateException(cell.a1() + " shares a formula that is not there");
    }
    content.putFormula(
        cell,
        FormulaText.shifted(
            first.text(),
            cell.row() - first.origin().row(),
            cell.column() - first.origin().column()));
  }

  /** Spells a what-if table as Calc does, so that its cells are not taken for constants. */
  private void readDataTable(CTCellFormula table) {
    RangeAddress range = range(table);
    for (CellAddress cell : range.cells()) {
      String above = content.at(range.firstRow() - 1, cell.column()).a1();
      String left = content.at(cell.row(), range.firstColumn() - 1).a1();
      String arguments =
          table.getDtr()
              ? String.join(",", left, table.getR1(), above)
              : String.join(",", above, table.getR1(), left);
      if (table.getDt2D()) {
        String corner = range.cell(-1, -1).a1();
        arguments = String.join(",", corner, table.getR1(), above, table.getR2(), left);
      }
      content.putFormula(cell, "MULTIPLE.OPERATIONS(" + arguments + ")");
    }
  }

  private RangeAddress range(CTCellFormula formula) {
    return content.at(CellRangeAddress.valueOf(formula.getRef()));
  }

  private Value value(CTCell cell) {
    if (cell.isSetIs()) {
      return Value.of(new XSSFRichTextString(cell.getIs()).getString());
    }
    // The schema that POI is compiled from lacks the type "d", so its own getter would throw.
    String type = ((Element) cell.getDomNode()).getAttribute("t");
    String stored = cell.getV();
    if (stored == null || (stored.isBlank() && !type.equals("str"))) {
      return Value.empty();
    }
    return switch (type) {
      case "s" -> sharedString(Integer.parseInt(stored.strip()));
      case "str", "inlineStr" -> Value.of(decoded(stored));
      case "b" -> Value.of(stored.equals("1") || stored.equalsIgnoreCase("true") ? 1 : 0);
      case "e" -> ExcelErrors.named(stored);
      case "d" -> Value.of(serialNumber(stored));
      default -> Value.of(Double.parseDouble(stored));
    };
  }

  private Value sharedString(int index) {
    String text = sheet.getWorkbook().getSharedStringSource().getItemAt(index).getString();
    return Value.of(text == null ? "" : text);
  }

  /** Undoes escapes such as _x000D_. */
  private static String decoded(String text) {
    return text.contains("_x") ? new XSSFRichTextString(text).getString() : text;
  }

  private double serialNumber(String iso) {
    String local = iso.strip().replace("Z", "");
    LocalDate epoch =
        sheet.getWorkbook().isDate1904() ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30);
    LocalDateTime moment;
    if (!local.contains("-")) {
      moment = epoch.atTime(LocalTime.parse(local.replace("T", "")));
    } else {
      moment = LocalDateTime.parse(local.contains("T") ? local : local + "T00:00");
    }
    return Duration.between(epoch.atStartOfDay(), moment).toMillis() / 86_400_000.0;
  }
}
