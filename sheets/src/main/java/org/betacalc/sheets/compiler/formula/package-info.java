/** Turns one formula into nodes of the graph, with Calc's own semantics. */
@NullMarked
package org.betacalc.sheets.compiler.formula;

import org.jspecify.annotations.NullMarked;
