/** The add-in: passes Calc's calls of cell functions to the engine. */
@NullMarked
package org.betacalc.extension.addin;

import org.jspecify.annotations.NullMarked;
