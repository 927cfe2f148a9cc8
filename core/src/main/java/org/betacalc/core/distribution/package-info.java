/** Distributions of one variable, accurate in both tails. */
@NullMarked
package org.betacalc.core.distribution;

import org.jspecify.annotations.NullMarked;
