/** The commands of the BetaCalc menu. */
@NullMarked
package org.betacalc.extension.menu;

import org.jspecify.annotations.NullMarked;
