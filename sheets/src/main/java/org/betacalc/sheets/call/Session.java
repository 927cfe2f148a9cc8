package org.betacalc.sheets.call;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.Deadline;
import org.betacalc.sheets.call.Evaluator.KnownModel;
import org.betacalc.sheets.compile.Compilation;
import org.betacalc.sheets.compile.RecalculatedWorkbook;
import org.betacalc.sheets.compile.Snapshot;
import org.betacalc.sheets.compile.ValueEnvironment;
import org.betacalc.sheets.formula.AddInArgument;
import org.betacalc.sheets.formula.CallSite;
import org.betacalc.sheets.graph.Graph;
import org.betacalc.sheets.graph.Node;
import org.betacalc.sheets.model.ModelAssembly;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;
import org.jspecify.annotations.Nullable;

/** The work of one call on one state of a workbook. A call that it sets off gets its own. */
final class Session {
  /** A host does not say which cell is calling. */
  private static final CallSite UNKNOWN_SITE = new CallSite(new CellAddress(0, 0, 0), null, -1);

  /** A model is never counted as lighter than this, which bounds their number. */
  private static final long LEAST_WEIGHT = 5_000;

  final Evaluator evaluator;
  final Snapshot workbook;
  final Set<String> warnings = new LinkedHashSet<>();
  private final TimeLimit time;
  private final boolean explaining;

  /** The calls that are waiting for this one. */
  private final Set<CallSite> waiting;

  Session(Evaluator evaluator, WorkbookView host, TimeLimit time, boolean explaining) {
    this(evaluator, host, time, explaining, Set.of());
  }

  private Session(
      Evaluator evaluator,
      WorkbookView host,
      TimeLimit time,
      boolean explaining,
      Set<CallSite> waiting) {
    this.evaluator = evaluator;
    this.workbook = new Snapshot(host);
    this.time = time;
    this.explaining = explaining;
    this.waiting = waiting;
  }

  /** Evaluates the call that this object was made for. */
  Outcome evaluate(CellFunction function, List<Input> inputs, @Nullable CallSite site) {
    Outcome outcome = attempt(function, inputs, site);
    if (site == null && function.isModelPart() && outcome.problem().isPresent()) {
      for (List<Input> reading : EmptyCells.otherReadings(function, inputs)) {
        Outcome other = attempt(function, reading, null);
        if (other.problem().isEmpty()) {
          return other;
        }
      }
    }
    return outcome;
  }

  /** Evaluates a call that is written in {@code view}, within the time that is left. */
  Outcome nested(
      WorkbookView view, String function, List<Input> inputs, CallSite site, boolean explain) {
    Set<CallSite> more = new HashSet<>(waiting);
    if (!more.add(site)) {
      return Outcome.failure(
          Value.Fault.CIRCULAR,
          workbook.label(site.cell())
              + ": this analysis depends on its own result; break the circle");
    }
    return new Session(evaluator, view, time, explain, more)
        .evaluate(evaluator.function(function), inputs, site);
  }

  List<WrittenCall> callsIn(CellAddress cell) {
    return callsIn(cell, false);
  }

  List<WrittenCall> callsIn(CellAddress cell, boolean explain) {
    List<WrittenCall> calls = new ArrayList<>();
    ValueEnvironment.Calls recorder =
        (function, inputs, site) -> {
          Outcome outcome = nested(workbook, function, inputs, site, explain);
          calls.add(new WrittenCall(evaluator.function(function), inputs, site, outcome));
          return outcome.rows();
        };
    if (workbook.formula(cell) != null) {
      new ValueEnvironment(workbook, workbook::value, recorder).calculate(cell);
    }
    return calls;
  }

  Compilation compilationOf(Snapshot snapshot) {
    return new Compilation(snapshot, new CallsInModel(this), time.lazyDeadline());
  }

  SheetModel model(RangeAddress results) {
    KnownModel known = evaluator.models.get(results);
    SheetModel model =
        known != null && known.reads().holdsFor(workbook) ? known.model() : compileAndKeep(results);
    warnings.addAll(model.warnings());
    if (explaining) {
      warnings.addAll(new ModelAssembly(compilationOf(workbook)).forgottenTables(model));
    }
    return model;
  }

  SheetModel modelIf(CellAddress result, CellAddress input, Value value) {
    WorkbookView changed =
        RecalculatedWorkbook.whatIf(
            workbook,
            input,
            value,
            view -> (function, inputs, site) -> nested(view, function, inputs, site, false).rows(),
            time.lazyDeadline());
    return new ModelAssembly(compilationOf(new Snapshot(changed)))
        .assemble(List.of(result), List.of());
  }

  <T> T remember(Class<T> type, List<?> key, Supplier<T> work) {
    List<?> fullKey = List.of(type, key, time.limit());
    Object known = evaluator.results.get(fullKey);
    if (known == null) {
      // Work that got only the tail of this call's time is no answer for a call that has it all.
      boolean fairChance = time.isMostlyLeft();
      try {
        known = work.get();
      } catch (AnalysisException refusal) {
        known = refusal;
      }
      if (!time.isCancelled() && (fairChance || !deadline().passed())) {
        evaluator.results.put(fullKey, known, 1);
      }
    }
    if (known instanceof AnalysisException refusal) {
      throw refusal;
    }
    return type.cast(known);
  }

  Deadline deadline() {
    return time.deadline();
  }

  boolean isExplaining() {
    return explaining;
  }

  private SheetModel compileAndKeep(RangeAddress results) {
    evaluator.models.remove(results);
    var snapshot = new Snapshot(workbook);
    SheetModel model =
        new ModelAssembly(compilationOf(snapshot))
            .assemble(ModelAssembly.filledCells(results, snapshot), List.of());
    if (model.isSelfContained() && !deadline().passed()) {
      var known = new KnownModel(snapshot.close(), model);
      evaluator.models.put(results, known, Math.max(LEAST_WEIGHT, known.reads().size()));
    }
    return model;
  }

  private Outcome attempt(CellFunction function, List<Input> inputs, @Nullable CallSite site) {
    return Problems.guard(
        workbook,
        site == null ? null : site.cell(),
        () -> {
          Compilation compilation = compilationOf(workbook);
          Result result =
              compute(function, inputs, site == null ? UNKNOWN_SITE : site, compilation);
          compilation.check();
          warnings.addAll(compilation.warnings());
          if (function.shape() == CellFunction.Shape.SINGLE
              && result.rows().get(0).get(0) instanceof Value.Fault fault) {
            throw new SheetException(
                null, function.name() + " has no value for these arguments", fault);
          }
          return new Outcome(result.rows(), List.copyOf(warnings), Optional.empty());
        });
  }

  private Result compute(
      CellFunction function, List<Input> inputs, CallSite site, Compilation compilation) {
    List<AddInArgument> arguments =
        inputs.stream().map(i -> argument(i, compilation.graph())).toList();
    if (function.body() instanceof CellFunction.Analysis analysis) {
      var setting = Argument.Setting.ANALYSIS;
      return analysis
          .compute()
          .apply(new Call(this, function, arguments, compilation.root(), site, setting));
    }
    var call =
        new Call(this, function, arguments, compilation.root(), site, Argument.Setting.SHOWN);
    Node node = ((CellFunction.ModelPart) function.body()).compile().apply(call);
    return Result.of(compilation.variables().shownValue(node));
  }

  private static AddInArgument argument(Input input, Graph graph) {
    if (input instanceof Input.Cells cells) {
      return new AddInArgument.Cells(cells.range());
    } else if (input instanceof Input.Single single) {
      return new AddInArgument.Computed(List.of(List.of(graph.constant(single.value()))));
    } else if (input instanceof Input.Table table) {
      return new AddInArgument.Computed(
          table.rows().stream().map(row -> row.stream().map(graph::constant).toList()).toList());
    }
    return AddInArgument.Omitted.ARGUMENT;
  }
}
