package org.betacalc.sheets.call;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.betacalc.sheets.compiler.formula.CallSite;
import org.betacalc.sheets.compiler.trace.ReadLog;
import org.betacalc.sheets.compiler.trace.ValueEnvironment;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;
import org.jspecify.annotations.Nullable;

/**
 * Evaluates calls of a set of cell functions. What it remembers between calls is keyed by content
 * or checked against the workbook, so one evaluator serves any number of workbooks. Thread-safe.
 */
public final class Evaluator {
  private static final long REMEMBERED_CELLS = 600_000;

  /** A model, which holds as long as the workbook gives the answers in the log. */
  record KnownModel(ReadLog reads, SheetModel model) {}

  final Map<String, CellFunction> functions;
  final LruCache<RangeAddress, KnownModel> models;
  final Results results;
  final RecentCalls recentCalls;
  private final @Nullable Duration timeLimit;
  private final BooleanSupplier cancelled;

  public Evaluator(List<CellFunction> all) {
    functions = all.stream().collect(Collectors.toMap(CellFunction::name, Function.identity()));
    models = new LruCache<>(REMEMBERED_CELLS);
    results = new Results();
    recentCalls = new RecentCalls();
    timeLimit = null;
    cancelled = () -> false;
  }

  private Evaluator(Evaluator base, @Nullable Duration timeLimit, BooleanSupplier cancelled) {
    functions = base.functions;
    models = base.models;
    results = base.results;
    recentCalls = base.recentCalls;
    this.timeLimit = timeLimit;
    this.cancelled = cancelled;
  }

  /** Shares this one's memory, and gives each call this long whatever the workbook says. */
  public Evaluator withTimeLimit(Duration limit) {
    return new Evaluator(this, limit, cancelled);
  }

  /** Shares this one's memory, and cuts a call short as soon as {@code isCancelled} is true. */
  public Evaluator withCancel(BooleanSupplier isCancelled) {
    return new Evaluator(this, timeLimit, isCancelled);
  }

  /**
   * Evaluates a call; it never throws.
   *
   * @param explaining whether the warnings will be read, so that cross-checks are run
   */
  public Outcome evaluate(
      WorkbookView workbook, CellFunction function, List<Input> inputs, boolean explaining) {
    Scrutiny scrutiny = explaining ? Scrutiny.METHOD : Scrutiny.NONE;
    return serve(
        workbook,
        List.of(function.name(), inputs, scrutiny),
        scrutiny,
        session -> session.evaluateForHost(function, inputs));
  }

  /** Gives BetaCalc calls their values where a workbook is being calculated. */
  public ValueEnvironment.Calls callsOn(WorkbookView workbook) {
    return (name, inputs, site) -> evaluate(workbook, name, inputs, site);
  }

  /** The BetaCalc calls that the formula of a cell makes now, inner ones first. */
  public List<WrittenCall> callsIn(WorkbookView workbook, CellAddress cell) {
    return serve(workbook, cell, Scrutiny.NONE, session -> session.callsIn(cell));
  }

  /** Why no method could analyse the cell as a margin. */
  public Optional<String> problemAsMargin(WorkbookView workbook, CellAddress cell) {
    return serve(
            workbook,
            cell,
            Scrutiny.NONE,
            session ->
                session.guard(
                    cell,
                    () -> {
                      session.margins(RangeAddress.of(cell));
                      return new Outcome(List.of(), List.of(), List.of(), Optional.empty());
                    }))
        .problem();
  }

  CellFunction function(String name) {
    CellFunction function = functions.get(name);
    if (function == null) {
      throw new SheetException(
          null, name + " is no function of this version of BetaCalc", Value.Fault.NAME);
    }
    return function;
  }

  private List<List<Value>> evaluate(
      WorkbookView workbook, String name, List<Input> inputs, CallSite site) {
    return serve(
        workbook,
        site,
        Scrutiny.NONE,
        session -> session.evaluate(function(name), inputs, site).rows());
  }

  private <T> T serve(
      WorkbookView workbook, Object question, Scrutiny scrutiny, Function<Session, T> work) {
    var request = new Request(question, new TimeLimit(workbook, timeLimit, cancelled));
    results.timeOuts.begin();
    try {
      return work.apply(new Session(this, workbook, request, scrutiny));
    } finally {
      results.timeOuts.touch();
    }
  }
}
