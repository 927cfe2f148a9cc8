/** The LibreOffice extension: adapts Calc to the sheets module. */
@NullMarked
package org.betacalc.extension;

import org.jspecify.annotations.NullMarked;
