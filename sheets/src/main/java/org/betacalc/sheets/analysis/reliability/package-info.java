/** Questions about the failure of margins. */
@NullMarked
package org.betacalc.sheets.analysis.reliability;

import org.jspecify.annotations.NullMarked;
