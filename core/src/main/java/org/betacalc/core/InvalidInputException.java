package org.betacalc.core;

/**
 * What was given to BetaCalc is impossible, such as a negative sd. The message gives the cause and
 * the cure in an engineer's words, and so may be shown to a user. Any other {@link
 * IllegalArgumentException} is a mistake in a program.
 */
public class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public InvalidInputException(String message) {
    super(message);
  }

  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
