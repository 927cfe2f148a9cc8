package org.betacalc.sheets.workbook;

/**
 * A named range or expression.
 *
 * @param scope the sheet to which the name belongs, or {@link #GLOBAL}
 * @param formula its content, without a leading "="
 * @param base the cell from which its relative references are counted
 */
public record DefinedName(String name, int scope, String formula, CellAddress base) {
  public static final int GLOBAL = -1;
}
