package org.betacalc.sheets.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.betacalc.sheets.compile.Compilation;
import org.betacalc.sheets.compile.ParsedFormulas;
import org.betacalc.sheets.compile.Variable;
import org.betacalc.sheets.formula.CallSite;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.DefinedName;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;

/**
 * The name of a variable: the one given, else its cell's defined name, else the nearest text to its
 * left that is not one of its arguments, else its address.
 */
final class VariableNames {
  private final Compilation compilation;
  private final WorkbookView workbook;
  private final Map<CellAddress, String> defined = new HashMap<>();

  VariableNames(Compilation compilation) {
    this.compilation = compilation;
    workbook = compilation.workbook();
    for (DefinedName name : workbook.names()) {
      cellOf(name).ifPresent(cell -> defined.putIfAbsent(cell, name.name()));
    }
  }

  NamedVariable named(Variable variable) {
    String name = nameOf(variable.site(), variable.tags().name());
    return new NamedVariable(variable, name, workbook.label(variable.cell()));
  }

  /** The name of the call at {@code site}, whose own name argument is {@code given}. */
  String nameOf(CallSite site, String given) {
    if (!given.isEmpty()) {
      return given;
    } else if (site.name() != null) {
      return site.name().name();
    }
    String name = defined.get(site.cell());
    return name != null ? name : textToTheLeft(site.cell()).orElse(workbook.label(site.cell()));
  }

  private Optional<CellAddress> cellOf(DefinedName name) {
    try {
      return ParsedFormulas.of("=" + name.formula(), workbook.dialect())
          .soleReference(name.base(), workbook);
    } catch (SheetException unreadable) {
      return Optional.empty();
    }
  }

  private Optional<String> textToTheLeft(CellAddress cell) {
    String formula = Objects.requireNonNull(workbook.formula(cell));
    List<RangeAddress> arguments =
        ParsedFormulas.of(formula, workbook.dialect()).precedents(cell, workbook).ranges();
    for (int step = 1; step <= cell.column(); step++) {
      CellAddress left = cell.offset(0, -step);
      // A cell with a BetaCalc call behind it may be waiting for this very analysis.
      if (arguments.stream().noneMatch(range -> range.contains(left))
          && compilation.isPlain(left)
          && workbook.value(left) instanceof Value.Text text
          && !TypedText.trim(text.text()).isEmpty()) {
        return Optional.of(TypedText.trim(text.text()));
      }
    }
    return Optional.empty();
  }
}
