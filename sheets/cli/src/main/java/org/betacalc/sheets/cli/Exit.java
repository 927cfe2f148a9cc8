package org.betacalc.sheets.cli;

/** The exit codes, which scripts rely on. */
final class Exit {
  /** The work is done. */
  static final int OK = 0;

  /** Part of the work has no answer: a margin could not be analysed, or a run failed. */
  static final int NO_ANSWER = 1;

  /** The command line is wrong. */
  static final int USAGE = 2;

  /** A file cannot be read or written. */
  static final int FILE = 3;

  /** With {@code --check}: a margin misses the target, or is not shown to meet it. */
  static final int NOT_VERIFIED = 4;

  /** A fault in BetaCalc itself. */
  static final int INTERNAL = 70;

  private Exit() {}
}
