/** Numerical integration over independent standard normal variables. */
@NullMarked
package org.betacalc.core.quadrature;

import org.jspecify.annotations.NullMarked;
