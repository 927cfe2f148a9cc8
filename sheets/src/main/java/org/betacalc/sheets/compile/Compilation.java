package org.betacalc.sheets.compile;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.betacalc.core.Deadline;
import org.betacalc.sheets.graph.Graph;
import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.WorkbookView;

/** One graph, made on demand from the cells of one workbook. */
public final class Compilation {
  final Snapshot snapshot;
  final ShownValues shown;
  private final AddIns addIns;
  final Deadline deadline;
  final HostCheck check = new HostCheck();
  private final Graph graph = new Graph();
  private final Variables variables = new Variables(graph);
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Trace trace;
  private final Scope root;

  public Compilation(Snapshot snapshot, AddIns addIns, Deadline deadline) {
    this.snapshot = snapshot;
    shown = new ShownValues(snapshot);
    this.addIns = addIns;
    this.deadline = deadline;
    trace = Trace.toAddIns(snapshot, deadline);
    root = new Scope(this, trace, null);
  }

  /** The cells as they stand. */
  public Scope root() {
    return root;
  }

  public WorkbookView workbook() {
    return snapshot;
  }

  public Graph graph() {
    return graph;
  }

  public Variables variables() {
    return variables;
  }

  public AddIns addIns() {
    return addIns;
  }

  public Deadline deadline() {
    return deadline;
  }

  /** Whether the cell is surely free of BetaCalc calls, so that reading it starts none. */
  public boolean isPlain(CellAddress cell) {
    return !trace.reachesSource(cell);
  }

  /** Throws unless every cell compiled so far gives the value that the host shows. */
  public void check() {
    check.run(snapshot, graph, variables);
  }

  public void warn(CellAddress cell, String warning) {
    warnings.add(snapshot.label(cell) + ": " + warning);
  }

  public List<String> warnings() {
    new TreeMap<>(trace.foreignCalls())
        .entrySet().stream()
            .limit(3)
            .forEach(
                entry ->
                    warn(
                        entry.getKey(),
                        "its value is taken as a constant, since BetaCalc cannot see what "
                            + String.join(" or ", entry.getValue().foreign())
                            + " reads; make sure that it reads no random variable"));
    return new ArrayList<>(warnings);
  }
}
