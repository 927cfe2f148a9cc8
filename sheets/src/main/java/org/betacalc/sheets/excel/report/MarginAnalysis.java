package org.betacalc.sheets.excel.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import org.betacalc.sheets.Engine;
import org.betacalc.sheets.assessment.Estimate;
import org.betacalc.sheets.assessment.Estimate.Method;
import org.betacalc.sheets.assessment.Findings;
import org.betacalc.sheets.assessment.Target;
import org.betacalc.sheets.assessment.Verdict;
import org.betacalc.sheets.call.Outcome;
import org.betacalc.sheets.functions.Catalogue;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.TypedText;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;

/** Asks the cell functions about a margin, so that a report has the numbers that Calc shows. */
final class MarginAnalysis {
  private static final int BINS = 30;
  private static final Input OMITTED = Input.Omitted.ARGUMENT;

  private final Engine engine;
  private final WorkbookView workbook;
  private final ReportSettings settings;
  private final boolean withHistograms;

  MarginAnalysis(
      Engine engine, WorkbookView workbook, ReportSettings settings, boolean withHistograms) {
    this.engine = settings.applyTo(engine);
    this.workbook = workbook;
    this.settings = settings;
    this.withHistograms = withHistograms;
  }

  long seed() {
    return settings.seed();
  }

  /** The work fills the progress from {@code done} to {@code done + share}. */
  MarginResult of(CellAddress cell, double done, double share) {
    Input margin = new Input.Cells(RangeAddress.of(cell));
    Input seed = new Input.Single(Value.of((double) seed()));
    String place = Margins.place(workbook, RangeAddress.of(cell));
    Findings findings =
        Findings.of(
            cell,
            seed(),
            (method, function, inputs) -> {
              settings.step(
                  done + 0.2 * List.of(Method.values()).indexOf(method) * share,
                  method.title() + " of " + place);
              return engine.explain(workbook, Catalogue.named(function), inputs);
            });
    List<MarginResult.Bin> histogram =
        withHistograms
            ? body("SIM_HISTOGRAM", margin, new Input.Single(Value.of(BINS)), OMITTED, seed)
                .stream()
                .map(row -> new MarginResult.Bin(number(row, 0), number(row, 1), number(row, 3)))
                .toList()
            : List.of();
    settings.checkCancelled();
    return new MarginResult(
        cell,
        place,
        Margins.name(workbook, cell).orElse(place),
        workbook.value(cell),
        settings.targetOf(workbook, cell),
        findings,
        variables(margin),
        body("MODEL_CORRELATIONS", margin).stream()
            .map(row -> new MarginResult.Correlation(text(row, 0), text(row, 1), number(row, 2)))
            .toList(),
        histogram);
  }

  List<SystemResult> systemsOf(List<MarginResult> margins) {
    List<SystemResult> systems = new ArrayList<>();
    for (List<Input> inputs :
        new LinkedHashSet<>(
            Margins.argumentsOf(engine, workbook, f -> f.name().equals("SYSTEM_BETA")))) {
      if (inputs.size() == 2 && inputs.get(0) instanceof Input.Cells cells) {
        List<CellAddress> members = Margins.filledCells(workbook, cells.range());
        List<Target> targets =
            margins.stream()
                .filter(m -> members.contains(m.cell()))
                .map(MarginResult::target)
                .toList();
        if (!members.isEmpty() && targets.size() == members.size()) {
          systems.add(system(cells.range(), inputs, Target.ofSystem(targets)));
        }
      }
    }
    return List.copyOf(systems);
  }

  private SystemResult system(RangeAddress range, List<Input> inputs, Target target) {
    Outcome outcome = engine.explain(workbook, Catalogue.named("SYSTEM_BETA"), inputs);
    Estimate estimate = Estimate.ofIndex(Method.FORM, outcome);
    Value kind =
        inputs.get(1) instanceof Input.Cells cell
            ? workbook.value(cell.range().first())
            : inputs.get(1) instanceof Input.Table table
                ? table.rows().get(0).get(0)
                : Value.empty();
    // No other method stands beside FORM here, so any warning is a doubt.
    Verdict verdict = Verdict.of(List.of(estimate), outcome.warnings(), target.beta());
    return new SystemResult(
        Margins.place(workbook, range),
        TypedText.asText(kind),
        target,
        estimate instanceof Estimate.Answer answer
            ? OptionalDouble.of(answer.beta())
            : OptionalDouble.empty(),
        verdict,
        outcome.warnings());
  }

  private List<MarginResult.VariableRow> variables(Input margin) {
    List<List<Value>> design = body("FORM_TABLE", margin);
    List<MarginResult.VariableRow> rows = new ArrayList<>();
    for (List<Value> row : body("MODEL_VARIABLES", margin)) {
      List<Value> point = design.isEmpty() ? List.of() : design.get(rows.size());
      rows.add(
          new MarginResult.VariableRow(
              text(row, 0),
              text(row, 1),
              text(row, 2),
              optional(row, 3),
              optional(row, 4),
              optional(point, 4),
              optional(point, 1),
              optional(point, 2),
              optional(point, 5)));
    }
    return rows;
  }

  /** The rows under a table's header; none if the function gives an error. */
  private List<List<Value>> body(String function, Input... inputs) {
    return engine.evaluate(workbook, Catalogue.named(function), List.of(inputs)).rows().stream()
        .skip(1)
        .toList();
  }

  private static String text(List<Value> row, int column) {
    return TypedText.asText(row.get(column));
  }

  private static double number(List<Value> row, int column) {
    return optional(row, column).orElseThrow();
  }

  private static OptionalDouble optional(List<Value> row, int column) {
    return column < row.size() && row.get(column) instanceof Value.Numeric numeric
        ? OptionalDouble.of(numeric.number())
        : OptionalDouble.empty();
  }
}
