/**
 * Reads a sheet as a checker would, for signs that a margin is not the one that its author means: a
 * ratio, partial factors left in, a value left behind by Goal Seek.
 */
@NullMarked
package org.betacalc.sheets.review;

import org.jspecify.annotations.NullMarked;
