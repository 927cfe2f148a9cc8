/**
 * The analysis service: a typed {@link Question} about a workbook gets a typed {@link Answer} with
 * its warnings. The questions are in the packages below this one, which alone call the methods of
 * {@code core}.
 */
@NullMarked
package org.betacalc.sheets.analysis;

import org.jspecify.annotations.NullMarked;
