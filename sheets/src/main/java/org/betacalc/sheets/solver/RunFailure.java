package org.betacalc.sheets.solver;

import org.betacalc.sheets.workbook.TypedText;

/** One run gave no result. The others go on. */
final class RunFailure extends Exception {
  private static final long serialVersionUID = 1L;
  private static final int EXCERPT = 160;

  private final boolean solvers;

  RunFailure(String reason) {
    this(reason, false);
  }

  private RunFailure(String reason, boolean solvers) {
    super(reason);
    this.solvers = solvers;
  }

  static RunFailure ofSolver(String reason) {
    return new RunFailure(reason, true);
  }

  /** Whether the solver itself reported the failure, so that its deck may be at fault. */
  boolean isSolvers() {
    return solvers;
  }

  /** A solver's words, cut to one short line. */
  static String excerpt(String output) {
    String line = TypedText.trim(output.replaceAll("\\p{Cntrl}", " "));
    return line.length() > EXCERPT ? line.substring(0, EXCERPT) + "…" : line;
  }
}
