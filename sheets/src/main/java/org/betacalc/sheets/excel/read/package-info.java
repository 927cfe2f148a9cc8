/** Workbook files, read through Apache POI. */
@NullMarked
package org.betacalc.sheets.excel.read;

import org.jspecify.annotations.NullMarked;
