package org.betacalc.sheets.workbook;

import java.util.List;

/**
 * One of Excel's tables, or a database range of Calc.
 *
 * @param area with its rows of headings and of totals, if it has them
 * @param columns the names of the columns from left to right; none if they are not known
 */
public record NamedTable(
    RangeAddress area, boolean hasHeadings, boolean hasTotals, List<String> columns) {}
