/** Numerical integration: Gauss and Clenshaw-Curtis panels, and Sobol points. */
@NullMarked
package org.betacalc.core.internal.quadrature;

import org.jspecify.annotations.NullMarked;
