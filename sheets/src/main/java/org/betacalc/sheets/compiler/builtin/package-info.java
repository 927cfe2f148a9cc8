/** Calc's operators and built-in functions, as nodes of the graph. */
@NullMarked
package org.betacalc.sheets.compiler.builtin;

import org.jspecify.annotations.NullMarked;
