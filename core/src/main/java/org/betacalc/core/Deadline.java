package org.betacalc.core;

import java.time.Duration;
import java.util.function.BooleanSupplier;

/** The moment at which long work must stop. Any thread may ask. */
public final class Deadline {
  private static final Deadline NONE = new Deadline(() -> false);

  private final BooleanSupplier passed;

  private Deadline(BooleanSupplier passed) {
    this.passed = passed;
  }

  /** Never passes. */
  public static Deadline none() {
    return NONE;
  }

  /** Passes when {@code limit} has gone by, counted from now. */
  public static Deadline after(Duration limit) {
    long end = System.nanoTime() + limit.toNanos();
    return new Deadline(() -> System.nanoTime() - end >= 0);
  }

  /** This deadline, which also passes as soon as {@code cancelled} is true. */
  public Deadline orWhen(BooleanSupplier cancelled) {
    return new Deadline(() -> passed() || cancelled.getAsBoolean());
  }

  public boolean passed() {
    return passed.getAsBoolean();
  }

  /**
   * Stops work that has nothing to report halfway.
   *
   * @param work what is being done, such as "the search for a design point"
   * @throws AnalysisException if the deadline has passed
   */
  public void check(String work) {
    if (passed()) {
      throw new AnalysisException(
          AnalysisException.Reason.OUT_OF_TIME, work + " did not finish within the time limit");
    }
  }
}
