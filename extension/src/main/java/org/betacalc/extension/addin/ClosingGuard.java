package org.betacalc.extension.addin;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Ends a deadlock of LibreOffice's bridge to Java.
 *
 * <p>Closing a workbook with Excel macros makes the bridge wait, under Calc's lock, until its
 * finalizer has released every UNO object that Java has dropped. Releasing a cell range needs that
 * lock, and each call of a cell function drops some. Nothing can empty the queue beforehand, since
 * a garbage collection may fill it at any moment. So the wait is interrupted, which the bridge
 * tolerates; the finalizer then does its work as soon as the lock is free.
 */
public final class ClosingGuard {
  private static final String FINALIZER = "com.sun.star.lib.util.AsynchronousFinalizer";
  private static final long POLL_MILLIS = 500;
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private ClosingGuard() {}

  /** Starts the guard, unless it is running. */
  public static void start() {
    if (STARTED.compareAndSet(false, true)) {
      var thread = new Thread(ClosingGuard::guard, "BetaCalc closing guard");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** A wait that ends by itself, as at exit, is over before it is seen twice. */
  private static void guard() {
    Set<Thread> earlier = Set.of();
    while (true) {
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      Set<Thread> waiting =
          threads().filter(ClosingGuard::waitsForFinalizer).collect(Collectors.toSet());
      waiting.stream().filter(earlier::contains).forEach(Thread::interrupt);
      earlier = waiting;
    }
  }

  private static boolean waitsForFinalizer(Thread thread) {
    return thread.getState() == Thread.State.WAITING
        && Arrays.stream(thread.getStackTrace())
            .anyMatch(
                frame ->
                    frame.getClassName().equals(FINALIZER)
                        && frame.getMethodName().equals("drain"));
  }

  /** LibreOffice's own threads join the main group while they are in Java. */
  private static Stream<Thread> threads() {
    Thread[] threads = new Thread[2 * Thread.activeCount() + 8];
    return Arrays.stream(threads, 0, Thread.enumerate(threads));
  }
}
