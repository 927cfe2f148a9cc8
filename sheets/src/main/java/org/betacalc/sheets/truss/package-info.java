/** Reads a truss from the tables of a sheet and makes it part of the model. */
@NullMarked
package org.betacalc.sheets.truss;

import org.jspecify.annotations.NullMarked;
