/** Variables with their names, order and correlations, and the results that depend on them. */
@NullMarked
package org.betacalc.sheets.model;

import org.jspecify.annotations.NullMarked;
