/** Random streams, and the evaluation of many points in blocks and on several threads. */
@NullMarked
package org.betacalc.core.internal.sampling;

import org.jspecify.annotations.NullMarked;
