/** A curve through a few runs of an outside solver, and where to place the runs. */
@NullMarked
package org.betacalc.core.spline;

import org.jspecify.annotations.NullMarked;
