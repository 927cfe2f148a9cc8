/** Workbook files, read through Apache POI. */
@NullMarked
package org.betacalc.sheets.excel;

import org.jspecify.annotations.NullMarked;
