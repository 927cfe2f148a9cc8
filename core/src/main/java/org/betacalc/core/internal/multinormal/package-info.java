/** The normal content of intersections of half-spaces. */
@NullMarked
package org.betacalc.core.internal.multinormal;

import org.jspecify.annotations.NullMarked;
