package org.betacalc.sheets.excel;

import java.util.regex.Pattern;
import org.apache.poi.ss.formula.FormulaParser;
import org.apache.poi.xssf.usermodel.XSSFEvaluationWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Turns references into Excel's tables, such as Loads[Span], into plain ranges. */
final class TableReferences {
  private static final Pattern REFERENCE = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_.]*+\\[ *+]");

  private final XSSFEvaluationWorkbook workbook;

  TableReferences(XSSFWorkbook workbook) {
    this.workbook = XSSFEvaluationWorkbook.create(workbook);
  }

  /** The formula of a cell in {@code row}, with ranges for those references that POI can read. */
  String expand(String formula, int row) {
    if (formula.indexOf('[') < 0) {
      return formula;
    }
    return FormulaText.replace(
        formula, REFERENCE, match -> range(formula.substring(match.start(), match.end()), row));
  }

  private String range(String reference, int row) {
    try {
      String whole = reference.replace("[]", "[#Data]");
      return FormulaParser.parseStructuredReference(whole, workbook, row).toFormulaString();
    } catch (RuntimeException unknownTableOrColumn) {
      // Left as it is, the reference is refused by name if a model passes through it.
      return reference;
    }
  }
}
