package org.betacalc.core;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import java.util.function.Supplier;

/** The moment at which long work must stop. Any thread may ask. */
public final class Deadline {
  private static final Deadline NONE = new Deadline(() -> false, () -> Long.MAX_VALUE);
  private static final ThreadLocal<Deadline> CURRENT = ThreadLocal.withInitial(() -> NONE);

  private final BooleanSupplier passed;
  private final LongSupplier nanosLeft;

  private Deadline(BooleanSupplier passed, LongSupplier nanosLeft) {
    this.passed = passed;
    this.nanosLeft = nanosLeft;
  }

  /** Never passes. */
  public static Deadline none() {
    return NONE;
  }

  /** Passes when {@code limit} has gone by, counted from now. */
  public static Deadline after(Duration limit) {
    long end = System.nanoTime() + limit.toNanos();
    return new Deadline(() -> System.nanoTime() - end >= 0, () -> end - System.nanoTime());
  }

  /** The deadline that {@linkplain #govern governs} this thread's work; else none. */
  public static Deadline current() {
    return CURRENT.get();
  }

  /** This deadline, which also passes as soon as {@code cancelled} is true. */
  public Deadline orWhen(BooleanSupplier cancelled) {
    return new Deadline(() -> passed() || cancelled.getAsBoolean(), nanosLeft);
  }

  /** For one stage of the work: this deadline, or the end of a share of the time that is left. */
  public Deadline orAfterShare(double share) {
    long left = nanosLeft.getAsLong();
    return left == Long.MAX_VALUE
        ? this
        : after(Duration.ofNanos((long) (share * (double) left))).orWhen(passed);
  }

  /**
   * Does the work with this as the {@linkplain #current current} deadline. That is how a deadline
   * reaches distributions and their dependence, which are values and so have no settings.
   *
   * @throws AnalysisException if the deadline passes in them
   */
  public <T> T govern(Supplier<T> work) {
    Deadline outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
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
