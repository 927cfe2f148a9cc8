/** Linear pin-jointed trusses, with exact derivatives. */
@NullMarked
package org.betacalc.core.truss;

import org.jspecify.annotations.NullMarked;
