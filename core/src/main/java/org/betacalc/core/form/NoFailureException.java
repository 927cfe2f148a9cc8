package org.betacalc.core.form;

import org.betacalc.core.AnalysisException;

/** The search met no point that fails: failure is impossible, or less likely than about 1e-300. */
public final class NoFailureException extends AnalysisException {
  private static final long serialVersionUID = 1L;

  NoFailureException(String detail) {
    super(Reason.NOT_APPLICABLE, "no failure was found: " + detail);
  }
}
