package org.betacalc.sheets.model;

import org.betacalc.sheets.compiler.trace.Variable;

/**
 * A variable as people know it.
 *
 * @param place its cell, as written in messages and tables
 * @param shown the value that the sheet shows for it
 */
public record NamedVariable(Variable variable, String name, String place, double shown) {
  /** The variable in a message, such as "'R' (E2)". */
  public String describe() {
    return name.equals(place) ? place : "'" + name + "' (" + place + ")";
  }
}
