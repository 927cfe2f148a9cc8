package org.betacalc.sheets.excel.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFCell;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.betacalc.sheets.workbook.CellAddress;

/** Writes workbook files for tests. */
public final class Books {
  private Books() {}

  public static CellAddress at(int sheet, String a1) {
    var reference = new CellReference(a1);
    return new CellAddress(sheet, reference.getRow(), reference.getCol());
  }

  public static Cell cell(Sheet sheet, String a1) {
    var reference = new CellReference(a1);
    return CellUtil.getCell(CellUtil.getRow(reference.getRow(), sheet), reference.getCol());
  }

  /**
   * Fills cells from pairs of address and content. Formulas get no stored value; "~" is BetaCalc.
   */
  public static Sheet fill(Sheet sheet, Object... pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      Cell cell = cell(sheet, (String) pairs[i]);
      if (pairs[i + 1] instanceof Number number) {
        cell.setCellValue(number.doubleValue());
      } else if (pairs[i + 1] instanceof Boolean flag) {
        cell.setCellValue(flag);
      } else if (!pairs[i + 1].toString().startsWith("=")) {
        cell.setCellValue(pairs[i + 1].toString());
      } else if (cell instanceof XSSFCell xlsx) {
        xlsx.getCTCell().addNewF().setStringValue(longNames(pairs[i + 1].toString().substring(1)));
      } else {
        cell.setCellFormula(longNames(pairs[i + 1].toString().substring(1)));
      }
    }
    return sheet;
  }

  public static String longNames(String formula) {
    return formula.replace("~", "ORG.BETACALC.ADDIN.");
  }

  public static Path save(Workbook workbook, Path file) throws IOException {
    try (OutputStream out = Files.newOutputStream(file)) {
      workbook.write(out);
    }
    return file;
  }

  /** A one-sheet .xlsx with exactly this content of its sheetData element. */
  public static Path withSheetData(Path file, String rows) throws IOException {
    var workbook = new XSSFWorkbook();
    workbook.createSheet("Sheet1");
    Map<String, byte[]> parts = unzip(save(workbook, file));
    String sheet =
        "<worksheet xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'><sheetData>"
            + rows
            + "</sheetData></worksheet>";
    parts.put("xl/worksheets/sheet1.xml", sheet.getBytes(UTF_8));
    return zip(file, parts);
  }

  public static Map<String, byte[]> unzip(Path file) throws IOException {
    Map<String, byte[]> parts = new LinkedHashMap<>();
    try (var in = new ZipInputStream(Files.newInputStream(file))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        parts.put(entry.getName(), in.readAllBytes());
      }
    }
    return parts;
  }

  public static Path zip(Path file, Map<String, byte[]> parts) throws IOException {
    try (var out = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        out.putNextEntry(new ZipEntry(part.getKey()));
        out.write(part.getValue());
      }
    }
    return file;
  }
}
