package org.betacalc.sheets.compiler.formula;

import java.util.List;
import java.util.Set;
import org.betacalc.sheets.workbook.RangeAddress;

/**
 * What a formula may depend on, from its text alone and with its names expanded.
 *
 * @param ranges every range whose content it may read, in any branch
 * @param addIns the BetaCalc functions that it calls, by their short names
 * @param foreign the macro functions, other add-ins and links to other files that it uses, whose
 *     own precedents cannot be seen
 * @param mustCompile whether only compiling can tell what it depends on, or that it must be
 *     refused: it makes references as it runs (OFFSET, INDIRECT), or draws a random number (RAND)
 */
public record Precedents(
    List<RangeAddress> ranges, Set<String> addIns, Set<String> foreign, boolean mustCompile) {}
