/** Starts a LibreOffice of its own and drives it, for the demo, the tests and the benchmarks. */
@NullMarked
package org.betacalc.extension.tooling.office;

import org.jspecify.annotations.NullMarked;
