/**
 * What the packages of {@code core} share and no user needs. Nothing in or below this package is an
 * API: it may change in any release.
 */
@NullMarked
package org.betacalc.core.internal;

import org.jspecify.annotations.NullMarked;
