/** The search for design points. Its stages and constants are in docs/design-point-search.md. */
@NullMarked
package org.betacalc.core.internal.search;

import org.jspecify.annotations.NullMarked;
