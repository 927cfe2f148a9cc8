/** Special functions, accurate in both tails. */
@NullMarked
package org.betacalc.core.internal.special;

import org.jspecify.annotations.NullMarked;
