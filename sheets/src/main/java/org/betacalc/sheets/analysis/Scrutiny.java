package org.betacalc.sheets.analysis;

/**
 * How hard a call looks for things to beware of. Looking is worth its cost only if someone reads
 * them.
 */
public enum Scrutiny {
  /** For a cell that shows a number: only what the work meets anyway. */
  NONE,
  /** Also whether the model asks the right question, which a verdict needs. */
  MODEL,
  /** Also whether the method suits the model, by a simulation. */
  METHOD
}
