/** Design points and what follows from them: first and second order reliability, and systems. */
@NullMarked
package org.betacalc.core.form;

import org.jspecify.annotations.NullMarked;
