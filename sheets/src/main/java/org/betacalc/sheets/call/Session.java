package org.betacalc.sheets.call;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.betacalc.core.AnalysisException;
import org.betacalc.core.Deadline;
import org.betacalc.sheets.call.Evaluator.KnownModel;
import org.betacalc.sheets.compiler.formula.AddInArgument;
import org.betacalc.sheets.compiler.formula.CallSite;
import org.betacalc.sheets.compiler.graph.Graph;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.compiler.trace.Compilation;
import org.betacalc.sheets.compiler.trace.RecalculatedWorkbook;
import org.betacalc.sheets.compiler.trace.Snapshot;
import org.betacalc.sheets.compiler.trace.ValueEnvironment;
import org.betacalc.sheets.model.ModelAssembly;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.review.Ratios;
import org.betacalc.sheets.review.Review;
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

  /** The share of the time that a review of the sheet may take from the analysis. */
  private static final double REVIEW_SHARE = 0.5;

  final Evaluator evaluator;
  final Snapshot workbook;
  final Scrutiny scrutiny;

  /** What to beware of in the model, and so in the result of any method. */
  final Set<String> doubts = new LinkedHashSet<>();

  /** What to beware of in the result of this method. */
  final Set<String> warnings = new LinkedHashSet<>();

  private final Request request;
  private final TimeLimit time;

  /** The calls that are waiting for this one. */
  private final Set<CallSite> waiting;

  Session(Evaluator evaluator, WorkbookView host, Request request, Scrutiny scrutiny) {
    this(evaluator, host, request, scrutiny, Set.of());
  }

  private Session(
      Evaluator evaluator,
      WorkbookView host,
      Request request,
      Scrutiny scrutiny,
      Set<CallSite> waiting) {
    this.evaluator = evaluator;
    this.workbook = new Snapshot(host);
    this.request = request;
    this.time = request.time();
    this.scrutiny = scrutiny;
    this.waiting = waiting;
  }

  /** Evaluates a call whose single empty cells the host has handed on as 0. */
  Outcome evaluateForHost(CellFunction function, List<Input> inputs) {
    if (!function.isModelPart()) {
      return guard(
          null,
          () -> {
            var tables = new DataTables(this);
            Session inRow = substituted(tables.substitutes(function, inputs));
            List<Input> typed = EmptyCells.leftOut(function, inputs, this);
            Outcome outcome = inRow.evaluate(function, typed, null);
            tables.refuseUnseenInputs(function, typed);
            return outcome;
          });
    }
    evaluator.recentCalls.note(function, inputs, workbook);
    // What a variable shows does not depend on its correlation table, which may be huge.
    int table = function.parameters().indexOf(Parameter.CORRELATION);
    List<Input> needed =
        table >= 0 && table == inputs.size() - 1 ? inputs.subList(0, table) : inputs;
    Outcome outcome = evaluate(function, needed, null);
    if (outcome.problem().isPresent()) {
      for (List<Input> reading : EmptyCells.otherReadings(function, needed)) {
        Outcome other = evaluate(function, reading, null);
        if (other.problem().isEmpty()) {
          return other;
        }
      }
    }
    return outcome;
  }

  /** Evaluates the call that this object was made for. */
  Outcome evaluate(CellFunction function, List<Input> inputs, @Nullable CallSite site) {
    return guard(
        site == null ? null : site.cell(),
        () -> {
          Compilation model = compilationOf(workbook);
          Compilation compilation = function.isModelPart() ? model.sheet() : model;
          Result result =
              compute(function, inputs, site == null ? UNKNOWN_SITE : site, compilation);
          compilation.check();
          doubts.addAll(compilation.warnings());
          if (function.shape() == CellFunction.Shape.SINGLE
              && result.rows().get(0).get(0) instanceof Value.Fault fault) {
            throw new SheetException(
                null, function.name() + " has no value for these arguments", fault);
          }
          List<String> all = Stream.concat(doubts.stream(), warnings.stream()).distinct().toList();
          return new Outcome(result.rows(), all, List.copyOf(doubts), Optional.empty());
        });
  }

  /** What {@code work} gives within the time limit, or its failure. */
  Outcome guard(@Nullable CellAddress caller, Supplier<Outcome> work) {
    return Problems.guard(workbook, caller, () -> time.enforce(work));
  }

  /** Evaluates another function on behalf of this call, within the time that is left. */
  Outcome ask(String function, List<Input> inputs, Scrutiny how) {
    return new Session(evaluator, workbook, request, how, waiting)
        .evaluate(evaluator.function(function), inputs, null);
  }

  /** Evaluates a call that is written in {@code view}, within the time that is left. */
  Outcome nested(
      WorkbookView view, String function, List<Input> inputs, CallSite site, Scrutiny how) {
    Set<CallSite> more = new HashSet<>(waiting);
    if (!more.add(site)) {
      return Outcome.failure(
          Value.Fault.CIRCULAR,
          workbook.label(site.cell())
              + ": this analysis depends on its own result; break the circle");
    }
    return new Session(evaluator, view, request, how, more)
        .evaluate(evaluator.function(function), inputs, site);
  }

  List<WrittenCall> callsIn(CellAddress cell) {
    return callsIn(cell, Scrutiny.NONE);
  }

  List<WrittenCall> callsIn(CellAddress cell, Scrutiny how) {
    List<WrittenCall> calls = new ArrayList<>();
    ValueEnvironment.Calls recorder =
        (function, inputs, site) -> {
          Outcome outcome = nested(workbook, function, inputs, site, how);
          calls.add(new WrittenCall(evaluator.function(function), inputs, site, outcome));
          return outcome.rows();
        };
    if (workbook.formula(cell) != null) {
      new ValueEnvironment(workbook, workbook::value, recorder).calculate(cell);
    }
    return calls;
  }

  Compilation compilationOf(Snapshot snapshot) {
    return new Compilation(snapshot, new CallsInModel(this, true), time.lazyDeadline());
  }

  SheetModel model(RangeAddress results) {
    KnownModel known = evaluator.models.get(results);
    SheetModel model =
        known != null && known.reads().holdsFor(workbook) ? known.model() : compileAndKeep(results);
    doubts.addAll(model.warnings());
    if (scrutiny != Scrutiny.NONE) {
      doubts.addAll(new ModelAssembly(compilationOf(workbook)).forgottenTables(model));
    }
    return model;
  }

  /** The model of results that must be margins. */
  SheetModel margins(RangeAddress results) {
    SheetModel model = model(results);
    model.results().forEach(Ratios::refuse);
    if (scrutiny != Scrutiny.NONE) {
      review(model);
    }
    return model;
  }

  /** The reasons to doubt the model of a margin, without analysing it. */
  Set<String> doubtsOf(CellAddress margin) {
    var other = new Session(evaluator, workbook, request, Scrutiny.MODEL, waiting);
    other.margins(RangeAddress.of(margin));
    return other.doubts;
  }

  SheetModel modelIf(CellAddress result, CellAddress input, Value value) {
    return new ModelAssembly(compilationOf(changed(workbook, input, value)))
        .assemble(List.of(result), List.of());
  }

  /** A session on the workbook as it would be with these values typed in. */
  Session whatIf(Map<CellAddress, Value> values) {
    Snapshot view = workbook;
    for (Map.Entry<CellAddress, Value> typed : values.entrySet()) {
      view = changed(view, typed.getKey(), typed.getValue());
    }
    return new Session(evaluator, view, request, scrutiny, waiting);
  }

  <T> T remember(Class<T> type, List<?> key, Supplier<T> work) {
    return evaluator.results.remember(type, key, request, work);
  }

  Deadline deadline() {
    return time.deadline();
  }

  /** This session, or one for a row of Multiple Operations with these values in its input cells. */
  Session substituted(Map<CellAddress, Value> substitutes) {
    return substitutes.isEmpty()
        ? this
        : new Session(
            evaluator,
            RecalculatedWorkbook.substituted(workbook, substitutes),
            request,
            scrutiny,
            waiting);
  }

  private Snapshot changed(Snapshot base, CellAddress input, Value value) {
    return new Snapshot(
        RecalculatedWorkbook.whatIf(
            base,
            input,
            value,
            view ->
                (function, inputs, site) ->
                    nested(view, function, inputs, site, Scrutiny.NONE).rows(),
            time.lazyDeadline()));
  }

  private void review(SheetModel model) {
    Deadline deadline = deadline().orAfterShare(REVIEW_SHARE);
    Compilation sheet = new Compilation(workbook, new CallsInModel(this, false), deadline).sheet();
    try {
      doubts.addAll(deadline.govern(() -> Review.of(model, sheet)));
    } catch (AnalysisException outOfTime) {
      doubts.add(
          "the sheet could not be searched for ratios, partial factors and Goal Seek values: "
              + Problems.inSheet(outOfTime).getMessage());
    }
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
    Node[][] nodes = ((CellFunction.ModelPart) function.body()).compile().apply(call);
    return new Result(compilation.variables().shownTable(nodes));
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
