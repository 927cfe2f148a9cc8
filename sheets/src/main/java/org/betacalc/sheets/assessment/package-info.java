/** Checks, their targets, and the one rule that gives a verdict. */
@NullMarked
package org.betacalc.sheets.assessment;

import org.jspecify.annotations.NullMarked;
