/** How a cell function is declared, reads its arguments and gives its result. */
@NullMarked
package org.betacalc.sheets.call;

import org.jspecify.annotations.NullMarked;
