/** A Calc document through UNO, in the terms of the sheets module. */
@NullMarked
package org.betacalc.extension.document;

import org.jspecify.annotations.NullMarked;
