/** Dialogs, message boxes and progress, put together from UNO's controls. */
@NullMarked
package org.betacalc.extension.dialog;

import org.jspecify.annotations.NullMarked;
