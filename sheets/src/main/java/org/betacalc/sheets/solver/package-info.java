/** Runs an outside solver for a table of inputs. No cell function reaches this package. */
@NullMarked
package org.betacalc.sheets.solver;

import org.jspecify.annotations.NullMarked;
