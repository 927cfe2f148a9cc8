/** The engine, through which every host gets its numbers. */
@NullMarked
package org.betacalc.sheets;

import org.jspecify.annotations.NullMarked;
