/** The density and CDF of a response by change of variable (Kadry and El Hami 2015). */
@NullMarked
package org.betacalc.core.density;

import org.jspecify.annotations.NullMarked;
