/** How the reliability index depends on a design parameter: its slope, and its inverse. */
@NullMarked
package org.betacalc.core.internal.design;

import org.jspecify.annotations.NullMarked;
