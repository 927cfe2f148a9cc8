package org.betacalc.sheets.compiler.formula;

import org.betacalc.sheets.workbook.CellAddress;
import org.betacalc.sheets.workbook.DefinedName;
import org.jspecify.annotations.Nullable;

/**
 * Where a call is written.
 *
 * @param cell the cell being compiled; the first one of an array formula
 * @param name the named expression that holds the call, if the cell's own formula does not
 * @param position the offset of the call in the text that holds it
 */
public record CallSite(CellAddress cell, @Nullable DefinedName name, int position) {}
