package org.betacalc.sheets.compiler.trace;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.betacalc.sheets.compiler.formula.AddInArgument;
import org.betacalc.sheets.compiler.formula.CallSite;
import org.betacalc.sheets.compiler.formula.Environment;
import org.betacalc.sheets.compiler.graph.Graph;
import org.betacalc.sheets.compiler.graph.Node;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.RangeAddress;
import org.betacalc.sheets.workbook.SheetException;
import org.betacalc.sheets.workbook.Value;
import org.betacalc.sheets.workbook.WorkbookView;
import org.jspecify.annotations.Nullable;

/**
 * The node of each cell. A cell that depends on no BetaCalc call is a constant with the value that
 * the host shows. An inner scope puts another node in the place of one cell, and compiles again
 * what depends on that cell.
 */
public final class Scope implements Environment {
  /**
   * {@code cell} stands for {@code node}; unless {@code asShown}, the host's values do not hold.
   */
  record Binding(Scope outer, CellAddress cell, Node node, boolean asShown) {}

  private final Compilation compilation;
  private final Trace trace;
  private final @Nullable Binding binding;
  private final FormulaCells formulas = new FormulaCells();
  private final CellMemo<Node> compiled = new CellMemo<>(this::compile, Scope::refuseCycle);

  Scope(Compilation compilation, Trace trace, @Nullable Binding binding) {
    this.compilation = compilation;
    this.trace = trace;
    this.binding = binding;
  }

  public Compilation compilation() {
    return compilation;
  }

  /**
   * The scope in which {@code cell} stands for {@code node}.
   *
   * @param asShown whether the node's shown value is the cell's, so that the host's values hold
   */
  public Scope with(CellAddress cell, Node node, boolean asShown) {
    return new Scope(
        compilation, traceTo(cell), new Binding(this, cell, node, asShown && isChecked()));
  }

  /** Whether a cell of the range may depend on a cell that this scope or an outer one replaces. */
  public boolean replacesPrecedentOf(RangeAddress range) {
    return binding != null
        && (range.cells().stream().anyMatch(trace::reachesSource)
            || binding.outer.replacesPrecedentOf(range));
  }

  @Override
  public Graph graph() {
    return compilation.graph();
  }

  @Override
  public WorkbookView workbook() {
    return compilation.snapshot;
  }

  @Override
  public Node cell(CellAddress cell) {
    if (binding != null && cell.equals(binding.cell)) {
      return binding.node;
    } else if (trace.reachesSource(cell)) {
      return compiled.get(cell);
    }
    return binding != null
        ? binding.outer.cell(cell)
        : graph().constant(compilation.shown.of(cell));
  }

  @Override
  public Node[][] cells(RangeAddress range) {
    FormulaCells.requireModest(range);
    compilation.deadline.check("compiling the formulas");
    List<CellAddress> live = new ArrayList<>();
    List<CellAddress> constant = new ArrayList<>();
    for (CellAddress cell : range.cells()) {
      if (workbook().formula(cell) != null && (binding == null || !cell.equals(binding.cell))) {
        (trace.reachesSource(cell) ? live : constant).add(cell);
      }
    }
    compiled.prepare(live);
    if (binding == null) {
      compilation.snapshot.fetch(constant);
    }
    return FormulaCells.grid(range, this);
  }

  @Override
  public Predicate<CellAddress> dependentsOf(CellAddress source) {
    return traceTo(source)::reachesSource;
  }

  @Override
  public Node[][] callAddIn(String function, List<AddInArgument> arguments, CallSite site) {
    return compilation.addIns().compile(function, arguments, site, this);
  }

  @Override
  public void warn(CellAddress cell, String warning) {
    compilation.warn(cell, warning);
  }

  private Node compile(CellAddress cell) {
    compilation.deadline.check("compiling the formulas");
    Node node = formulas.compile(cell, this);
    if (isChecked()) {
      compilation.check.add(cell, node);
    }
    return node;
  }

  private Trace traceTo(CellAddress source) {
    return Trace.toCell(source, compilation.snapshot, compilation.deadline);
  }

  private boolean isChecked() {
    return binding == null || binding.asShown;
  }

  private static Node refuseCycle(CellAddress cell) {
    throw new SheetException(
        cell,
        "this cell depends on itself; break the circle, and let MODEL_SOLVED find the equilibrium",
        Value.Fault.CIRCULAR);
  }
}
