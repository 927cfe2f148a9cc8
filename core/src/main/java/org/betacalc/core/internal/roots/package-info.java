/** Zeros of functions of one variable. */
@NullMarked
package org.betacalc.core.internal.roots;

import org.jspecify.annotations.NullMarked;
