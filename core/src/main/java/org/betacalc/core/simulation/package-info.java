/**
 * Failure probabilities and statistics by simulation. A seed gives the same digits on any number of
 * cores.
 */
@NullMarked
package org.betacalc.core.simulation;

import org.jspecify.annotations.NullMarked;
