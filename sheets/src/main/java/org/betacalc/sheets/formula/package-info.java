/** Turns one formula into nodes of the graph, with Calc's own semantics. */
@NullMarked
package org.betacalc.sheets.formula;

import org.jspecify.annotations.NullMarked;
