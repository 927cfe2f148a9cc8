/** What every method shares: its error and its time limit. */
@NullMarked
package org.betacalc.core;

import org.jspecify.annotations.NullMarked;
