package org.betacalc.sheets.call;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.betacalc.sheets.compile.Compilation;
import org.betacalc.sheets.compile.FaultOrigin;
import org.betacalc.sheets.compile.Snapshot;
import org.betacalc.sheets.compile.Variable;
import org.betacalc.sheets.graph.Node;
import org.betacalc.sheets.model.ModelAssembly;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Value;

/**
 * Says why a cell shows an error, or what to beware of in it. No message reaches the user from a
 * cell function, so this makes the cell's calls again and listens.
 */
final class Explanation {
  private final Session session;
  private final Snapshot workbook;

  Explanation(Session session) {
    this.session = session;
    workbook = session.workbook;
  }

  String of(CellAddress cell) {
    Value shown = workbook.value(cell);
    Outcome outcome = examine(cell);
    if (shown instanceof Value.Fault) {
      CellAddress origin = FaultOrigin.of(cell, workbook);
      Outcome source =
          origin.equals(cell) || outcome.problem().isPresent() ? outcome : examine(origin);
      return source
          .problem()
          .orElse(
              workbook.label(origin)
                  + ": this cell shows "
                  + shown.describe()
                  + "; "
                  + (source.warnings().isEmpty()
                      ? "correct it, or recalculate with Ctrl+Shift+F9"
                      : String.join(". Also: ", source.warnings())));
    }
    List<String> warnings = outcome.warnings();
    return outcome
        .problem()
        .orElse(warnings.isEmpty() ? "OK" : "Beware: " + String.join(". Also: ", warnings));
  }

  private Outcome examine(CellAddress cell) {
    return Problems.guard(
        workbook,
        cell,
        () -> {
          Compilation compilation = session.compilationOf(workbook);
          List<WrittenCall> calls =
              compilation.isPlain(cell) ? List.of() : session.callsIn(cell, true);
          Set<String> warnings = new LinkedHashSet<>();
          if (calls.stream().allMatch(call -> call.function().isModelPart())) {
            compileAsModel(cell, compilation);
            warnings.addAll(compilation.warnings());
          }
          for (WrittenCall call : calls) {
            if (call.outcome().problem().isPresent()) {
              return call.outcome();
            }
            warnings.addAll(call.outcome().warnings());
          }
          return new Outcome(List.of(), List.copyOf(warnings), Optional.empty());
        });
  }

  /** A variable or a margin can show a number and still be of no use to an analysis. */
  private static void compileAsModel(CellAddress cell, Compilation compilation) {
    Node node = compilation.root().cell(cell);
    compilation.check();
    List<Variable> variables = compilation.variables().behind(List.of(node));
    new ModelAssembly(compilation).assemble(List.of(), variables).dependence().requireValid();
  }
}
