/** Reads the text of a formula, as Calc or Excel writes it, into a tree. */
@NullMarked
package org.betacalc.sheets.compiler.syntax;

import org.jspecify.annotations.NullMarked;
