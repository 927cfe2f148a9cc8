/** A read-only view of a workbook: the seam between BetaCalc and its hosts. */
@NullMarked
package org.betacalc.sheets.workbook;

import org.jspecify.annotations.NullMarked;
