/** Joint distributions and their maps to independent standard normal space. */
@NullMarked
package org.betacalc.core.dependence;

import org.jspecify.annotations.NullMarked;
