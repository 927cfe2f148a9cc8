package org.betacalc.sheets.call;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.betacalc.core.Deadline;
import org.betacalc.sheets.compiler.formula.AddInArgument;
import org.betacalc.sheets.compiler.formula.CallSite;
import org.betacalc.sheets.compiler.graph.Graph;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.compiler.trace.Scope;
import org.betacalc.sheets.compiler.trace.Variable;
import org.betacalc.sheets.compiler.trace.VariableDefinition;
import org.betacalc.sheets.compiler.trace.Variables;
import org.betacalc.sheets.model.ModelAssembly;
import org.betacalc.sheets.model.SheetModel;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.Input;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;

/** One call of a cell function: its arguments, and the models behind them. */
public final class Call {
  private final Session session;
  private final CellFunction function;
  private final Scope scope;
  private final CallSite site;
  private final List<Argument> arguments = new ArrayList<>();

  Call(
      Session session,
      CellFunction function,
      List<AddInArgument> given,
      Scope scope,
      CallSite site,
      Argument.Setting setting) {
    this.session = session;
    this.function = function;
    this.scope = scope;
    this.site = site;
    List<Parameter> parameters = function.parameters();
    if (given.size() > parameters.size()) {
      throw new SheetException(
          function.name() + " takes at most " + parameters.size() + " arguments");
    }
    for (int i = 0; i < parameters.size(); i++) {
      AddInArgument argument = i < given.size() ? given.get(i) : AddInArgument.Omitted.ARGUMENT;
      arguments.add(new Argument(parameters.get(i), argument, scope, setting, site.cell()));
    }
  }

  public Argument get(Parameter parameter) {
    return arguments.get(function.parameters().indexOf(parameter));
  }

  /** The checked model of the one result cell that the argument points at. */
  public SheetModel model(Parameter result) {
    get(result).cell();
    return modelOfAll(result);
  }

  /** One model with a response for each cell of the range that is not empty, row by row. */
  public SheetModel modelOfAll(Parameter results) {
    RangeAddress range = get(results).range();
    return results.isMargin() ? session.margins(range) : session.model(range);
  }

  /** The model of a result cell, widened to hold these variables even if it does not use them. */
  public SheetModel model(Parameter result, List<Variable> also) {
    SheetModel model = model(result);
    return also.stream().allMatch(variable -> variable.isConstant() || model.indexOf(variable) >= 0)
        ? model
        : new ModelAssembly(scope.compilation()).assemble(List.of(get(result).cell()), also);
  }

  /** A model with no response: these variables, and those that they are conditional on. */
  public SheetModel modelOf(List<Variable> variables) {
    return new ModelAssembly(scope.compilation()).assemble(List.of(), variables);
  }

  /** The variable that the argument's cell holds or only refers to. */
  public Variable variable(Parameter reference) {
    return VariableCells.in(get(reference).cell(), scope);
  }

  /** The variables in the argument's cells that are not empty, row by row. */
  public List<Variable> variables(Parameter reference) {
    return ModelAssembly.filledCells(get(reference).range(), workbook()).stream()
        .map(cell -> VariableCells.in(cell, scope))
        .toList();
  }

  /** The node of the variable that this call is. */
  public Node define(VariableDefinition definition) {
    return inputs().define(site, definition, tags());
  }

  /** For a variable with no scatter of its own: notes it, and gives back {@code value}. */
  public Node defineConstant(Node value) {
    return inputs().defineConstant(site, value, tags());
  }

  /** The input cell that the argument points at, to be tried at other values. */
  public TrialCell trial(Parameter input) {
    return new TrialCell(get(input).cell(), scope);
  }

  /** The model of a result cell as it would be with {@code value} typed into {@code input}. */
  public SheetModel modelIf(Parameter result, TrialCell input, double value) {
    return session.modelIf(get(result).cell(), input.cell(), Value.of(value));
  }

  /**
   * What {@code work} gives, computed once for equal keys; so is an {@code AnalysisException}.
   *
   * @param key everything that decides the result, in parts with {@code equals}: a model's
   *     fingerprint, never an address
   */
  public <T> T remember(Class<T> type, List<?> key, Supplier<T> work) {
    return session.remember(type, key, work);
  }

  /** When this call must end. */
  public Deadline deadline() {
    return session.deadline();
  }

  /** Notes what to beware of in the result, in lower case: the cause, then the cure. */
  public void warn(String warning) {
    session.warnings.add(warning);
  }

  /** For a part of a model: a warning that every analysis of it repeats, with this call's cell. */
  public void warnOfCell(String warning) {
    scope.warn(site.cell(), warning);
  }

  public void warn(List<String> warnings) {
    session.warnings.addAll(warnings);
  }

  /** Notes a reason to doubt the model itself, which no other method would dispel. */
  public void doubt(String warning) {
    session.doubts.add(warning);
  }

  /** How hard to look for things to beware of. */
  public Scrutiny scrutiny() {
    return session.scrutiny;
  }

  /** What another cell function gives, within this call's time. */
  public Outcome ask(String other, List<Input> inputs, Scrutiny scrutiny) {
    return session.ask(other, inputs, scrutiny);
  }

  /** What the sheet shows for an argument, row by row, whatever the model makes of it. */
  public List<List<Value>> shown(Parameter parameter) {
    return get(parameter).asShown(site);
  }

  /** In plain words, why a cell shows an error or what to beware of in it; else "OK". */
  public String explain(CellAddress cell) {
    return new Explanation(session).of(cell);
  }

  public Graph graph() {
    return scope.graph();
  }

  /** The node of any cell. */
  public Scope scope() {
    return scope;
  }

  /** The variables and trial values met so far, and what nodes show. */
  public Variables inputs() {
    return scope.compilation().variables();
  }

  public WorkbookView workbook() {
    return scope.workbook();
  }

  private Variable.Tags tags() {
    return new Variable.Tags(get(Parameter.NAME).text(), get(Parameter.CORRELATION).raw());
  }
}
