/** The assessment of margins, and its report as an Excel workbook. */
@NullMarked
package org.betacalc.sheets.excel.report;

import org.jspecify.annotations.NullMarked;
