/** Moments of a response from a few weighted points (Zhou and Nowak 1988; Hong). */
@NullMarked
package org.betacalc.core.moments;

import org.jspecify.annotations.NullMarked;
