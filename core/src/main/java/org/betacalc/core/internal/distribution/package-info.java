/** The numerics and the checks of parameters behind the distributions. */
@NullMarked
package org.betacalc.core.internal.distribution;

import org.jspecify.annotations.NullMarked;
