/**
 * Follows references from a cell back to the variables, compiles what lies between, and checks it.
 */
@NullMarked
package org.betacalc.sheets.compiler.trace;

import org.jspecify.annotations.NullMarked;
