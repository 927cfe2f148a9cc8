package org.betacalc.core;

/**
 * A method cannot give a right answer. The message gives the cause and the cure in an engineer's
 * words. Bad arguments throw {@link InvalidInputException} instead.
 */
public class AnalysisException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why there is no answer. */
  public enum Reason {
    /** The question has no answer, or the method does not apply to it. */
    NOT_APPLICABLE,
    /** An iteration did not settle. */
    NO_CONVERGENCE,
    /** The {@link Deadline} passed. */
    OUT_OF_TIME
  }

  private final Reason reason;

  public AnalysisException(Reason reason, String message) {
    super(message);
    this.reason = reason;
  }

  public Reason reason() {
    return reason;
  }
}
