/**
 * The catalogue of cell functions. Each reads its arguments, and either asks a question and lays
 * out the answer, or adds to a model.
 */
@NullMarked
package org.betacalc.sheets.functions;

import org.jspecify.annotations.NullMarked;
