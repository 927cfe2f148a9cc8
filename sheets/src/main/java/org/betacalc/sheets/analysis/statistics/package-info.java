/** Questions about the moments and the distribution of a result. */
@NullMarked
package org.betacalc.sheets.analysis.statistics;

import org.jspecify.annotations.NullMarked;
