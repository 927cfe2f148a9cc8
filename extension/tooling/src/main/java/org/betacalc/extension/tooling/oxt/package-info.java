/** Generates the add-in's interface from the catalogue and packs the extension. */
@NullMarked
package org.betacalc.extension.tooling.oxt;

import org.jspecify.annotations.NullMarked;
