/** A margin in standard normal space: its values, its smooth pieces and its curvatures. */
@NullMarked
package org.betacalc.core.internal.limitstate;

import org.jspecify.annotations.NullMarked;
