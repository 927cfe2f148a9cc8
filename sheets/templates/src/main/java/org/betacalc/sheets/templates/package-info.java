/** Calc sheets to start from, written as OpenDocument templates when BetaCalc is built. */
@NullMarked
package org.betacalc.sheets.templates;

import org.jspecify.annotations.NullMarked;
