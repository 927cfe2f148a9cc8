/** Questions about the random variables and their dependence. */
@NullMarked
package org.betacalc.sheets.analysis.variables;

import org.jspecify.annotations.NullMarked;
