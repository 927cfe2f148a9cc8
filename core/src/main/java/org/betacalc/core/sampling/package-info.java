/** Stratified samples: Latin hypercubes and Hong's hypercube point concentrations. */
@NullMarked
package org.betacalc.core.sampling;

import org.jspecify.annotations.NullMarked;
