/** The catalogue of cell functions, and the engine through which hosts call them. */
@NullMarked
package org.betacalc.sheets.functions;

import org.jspecify.annotations.NullMarked;
