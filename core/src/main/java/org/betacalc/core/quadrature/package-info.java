/**
 * Deprecated classes, kept for programs that use them. Each hands its work to {@code
 * core.internal}.
 */
@NullMarked
package org.betacalc.core.quadrature;

import org.jspecify.annotations.NullMarked;
