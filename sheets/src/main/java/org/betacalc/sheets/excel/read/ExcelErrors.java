package org.betacalc.sheets.excel.read;

import java.util.Map;
import org.apache.poi.ss.usermodel.FormulaError;
import org.betacalc.sheets.workbook.Value.Fault;

/** Excel's seven errors and Calc's many. */
public final class ExcelErrors {
  private static final Map<Fault, FormulaError> SHARED =
      Map.of(
          Fault.NULL, FormulaError.NULL,
          Fault.DIV0, FormulaError.DIV0,
          Fault.VALUE, FormulaError.VALUE,
          Fault.REF, FormulaError.REF,
          Fault.NAME, FormulaError.NAME,
          Fault.NUM, FormulaError.NUM,
          Fault.NA, FormulaError.NA);

  private ExcelErrors() {}

  /** The error that Excel shows where Calc shows {@code fault}. */
  public static FormulaError of(Fault fault) {
    boolean numeric = fault.equals(Fault.ARGUMENT) || fault.equals(Fault.NO_CONVERGENCE);
    return SHARED.getOrDefault(fault, numeric ? FormulaError.NUM : FormulaError.VALUE);
  }

  /** The fault written as {@code text}; newer errors, such as #SPILL!, count as #VALUE!. */
  static Fault named(String text) {
    return SHARED.keySet().stream()
        .filter(fault -> fault.describe().equals(text))
        .findFirst()
        .orElse(Fault.VALUE);
  }

  static Fault coded(int code) {
    return FormulaError.isValidCode(code)
        ? named(FormulaError.forInt(code).getString())
        : Fault.VALUE;
  }
}
