/** What a method is given: a joint distribution and a function of it. */
@NullMarked
package org.betacalc.core.model;

import org.jspecify.annotations.NullMarked;
