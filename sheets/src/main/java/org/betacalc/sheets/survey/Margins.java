package org.betacalc.sheets.survey;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.betacalc.sheets.Engine;
import org.betacalc.sheets.assessment.DeclaredCheck;
import org.betacalc.sheets.call.CellFunction;
import org.betacalc.sheets.call.Outcome;
import org.betacalc.sheets.compiler.trace.ParsedFormulas;
import org.betacalc.sheets.functions.Catalogue;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;

/** Finds the margins of a workbook, and what they are called. */
public final class Margins {
  private static final int LABEL_REACH = 8;

  private Margins() {}

  /**
   * Every check, and every cell that a BetaCalc function takes as a margin, by sheet, row and
   * column.
   */
  public static List<CellAddress> pointedAt(Engine engine, WorkbookView workbook) {
    Stream<CellAddress> checks =
        workbook.allFormulas().entrySet().stream()
            .filter(
                formula ->
                    CallText.allIn(formula.getValue()).stream()
                        .anyMatch(call -> call.function().name().equals(DeclaredCheck.FUNCTION)))
            .map(Map.Entry::getKey);
    Stream<CellAddress> analysed =
        argumentsOf(engine, workbook, Margins::takesMargins).stream()
            .map(arguments -> arguments.get(0))
            .filter(Input.Cells.class::isInstance)
            .flatMap(margins -> filledCells(workbook, ((Input.Cells) margins).range()).stream());
    return Stream.concat(checks, analysed).distinct().sorted().toList();
  }

  /** The cells of a range that hold a formula; a single cell whatever it holds. */
  public static List<CellAddress> filledCells(WorkbookView workbook, RangeAddress range) {
    return range.size() == 1
        ? range.cells()
        : workbook.usedCells(range).stream()
            .filter(cell -> workbook.formula(cell) != null)
            .toList();
  }

  /** The name of the check in the cell, else its label. */
  static Optional<String> name(WorkbookView workbook, CellAddress cell) {
    return DeclaredCheck.in(cell, workbook)
        .map(DeclaredCheck::name)
        .filter(name -> !name.isEmpty())
        .or(() -> label(workbook, cell));
  }

  /** The first text of the nearest run of texts to the left, else the cell's defined name. */
  private static Optional<String> label(WorkbookView workbook, CellAddress cell) {
    String label = null;
    for (int back = 1; back <= Math.min(cell.column(), LABEL_REACH); back++) {
      CellAddress left = cell.offset(0, -back);
      boolean typed = workbook.formula(left) == null;
      if (typed && workbook.value(left) instanceof Value.Text text && !text.text().isBlank()) {
        label = text.text().strip().replaceAll("\\s+", " ").replaceFirst("\\s*[:=]$", "");
      } else if (label != null && !(typed && workbook.value(left) instanceof Value.Empty)) {
        break;
      }
    }
    return Optional.ofNullable(label)
        .filter(l -> !l.isEmpty())
        .or(() -> Optional.ofNullable(ParsedFormulas.namedCells(workbook).get(cell)));
  }

  /** The arguments of each call of the wanted functions. The calls themselves are not made. */
  static List<List<Input>> argumentsOf(
      Engine engine, WorkbookView workbook, Predicate<CellFunction> wanted) {
    List<List<Input>> found = new ArrayList<>();
    List<Map.Entry<CellAddress, String>> formulas =
        new ArrayList<>(workbook.allFormulas().entrySet());
    workbook.names().forEach(name -> formulas.add(Map.entry(name.base(), name.formula())));
    for (Map.Entry<CellAddress, String> formula : formulas) {
      for (CallText call : CallText.allIn(formula.getValue())) {
        if (wanted.test(call.function())) {
          arguments(call, formula.getKey(), engine, workbook).ifPresent(found::add);
        }
      }
    }
    return found;
  }

  private static Optional<List<Input>> arguments(
      CallText call, CellAddress cell, Engine engine, WorkbookView workbook) {
    List<List<Input>> seen = new ArrayList<>();
    try {
      call.make(
          cell,
          false,
          workbook,
          workbook::value,
          (function, inputs, site) -> {
            if (function.equals(call.function().name())) {
              seen.add(inputs);
              return List.of(List.of(Value.Fault.NA));
            }
            Outcome inner = engine.evaluate(workbook, Catalogue.named(function), inputs);
            return inner.rows();
          });
    } catch (SheetException pointsNowhere) {
      return Optional.empty();
    }
    return seen.stream().reduce((inner, outer) -> outer).filter(inputs -> !inputs.isEmpty());
  }

  private static boolean takesMargins(CellFunction function) {
    return function.parameters().get(0).isMargin();
  }
}
