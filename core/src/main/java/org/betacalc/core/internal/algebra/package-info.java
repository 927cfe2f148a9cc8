/** Vectors, directions and the factor of a correlation matrix. */
@NullMarked
package org.betacalc.core.internal.algebra;

import org.jspecify.annotations.NullMarked;
