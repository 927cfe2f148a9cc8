package org.betacalc.sheets.report;

import java.util.Comparator;
import java.util.Optional;
import org.betacalc.sheets.compile.ParsedFormulas;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.DefinedName;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;

/**
 * The reliability index that a margin must reach.
 *
 * @param source where the figure comes from, in words
 */
public record Target(double beta, String source) {
  static final Target DEFAULT = new Target(3.8, "the default: EN 1990, class RC2, 50 years");
  private static final String DEFINED_NAME = "BETACALC_TARGET";

  /**
   * As the settings say, else as the workbook says for this margin, its sheet or all, else 3.8.
   *
   * @throws SheetException if the workbook's target is no plausible index
   */
  static Target of(WorkbookView workbook, CellAddress margin, ReportSettings settings) {
    if (settings.target().isPresent()) {
      return new Target(settings.target().getAsDouble(), "as given");
    }
    return Margins.definedName(workbook, margin)
        .flatMap(name -> named(workbook, margin.sheet(), DEFINED_NAME + "_" + name))
        .orElseGet(() -> ofSheet(workbook, margin.sheet(), settings));
  }

  static Target ofSheet(WorkbookView workbook, int sheet, ReportSettings settings) {
    return settings.target().isPresent()
        ? new Target(settings.target().getAsDouble(), "as given")
        : named(workbook, sheet, DEFINED_NAME).orElse(DEFAULT);
  }

  /** Refuses a probability or a factor that was typed in place of an index. */
  static double requirePlausible(double beta) {
    if (!(beta >= 0.5 && beta <= 10)) {
      throw new IllegalArgumentException(
          "the target must be a reliability index from 0.5 to 10, such as 3.8");
    }
    return beta;
  }

  private static Optional<Target> named(WorkbookView workbook, int sheet, String wanted) {
    return workbook.names().stream()
        .filter(name -> name.name().equalsIgnoreCase(wanted))
        .filter(name -> name.scope() == sheet || name.scope() == DefinedName.GLOBAL)
        .max(Comparator.comparingInt(DefinedName::scope))
        .map(name -> read(workbook, name));
  }

  private static Target read(WorkbookView workbook, DefinedName name) {
    Optional<CellAddress> cell =
        ParsedFormulas.of("=" + name.formula(), workbook.dialect())
            .soleReference(name.base(), workbook);
    Value value = cell.map(workbook::value).orElse(Value.of(name.formula()));
    double beta = TypedText.asNumber(value, "the name " + name.name(), cell.orElse(null));
    try {
      return new Target(
          requirePlausible(beta), "from " + cell.map(workbook::label).orElse(name.name()));
    } catch (IllegalArgumentException implausible) {
      throw new SheetException(cell.orElse(null), name.name() + ": " + implausible.getMessage());
    }
  }
}
