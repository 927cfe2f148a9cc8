/** The point of a region that is nearest to the origin, by sequential quadratic programming. */
@NullMarked
package org.betacalc.core.internal.optimizer;

import org.jspecify.annotations.NullMarked;
