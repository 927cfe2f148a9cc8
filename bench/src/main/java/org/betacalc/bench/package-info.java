/** Measures BetaCalc beside OpenTURNS and NumPy. Nothing depends on it. */
@NullMarked
package org.betacalc.bench;

import org.jspecify.annotations.NullMarked;
