/** The command line. */
@NullMarked
package org.betacalc.sheets.cli;

import org.jspecify.annotations.NullMarked;
