/** Finds the margins and systems of a workbook, and assesses them all. */
@NullMarked
package org.betacalc.sheets.survey;

import org.jspecify.annotations.NullMarked;
