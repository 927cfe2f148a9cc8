/** The expression graph of a model, and its evaluation at a point or a block of points. */
@NullMarked
package org.betacalc.sheets.compiler.graph;

import org.jspecify.annotations.NullMarked;
