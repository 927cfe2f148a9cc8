package org.betacalc.sheets.analysis;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Work that the time limit cut short. It is no answer, since the machine may only have been busy.
 * But the twenty cells that share one analysis must not each wait for it in turn, so it is passed
 * on within one recalculation: until a call is made again, or the calls pause. Thread-safe.
 */
final class TimeOuts {
  /** Longer than Calc takes between two cells, and shorter than a person takes to ask again. */
  private static final Duration PAUSE = Duration.ofSeconds(1);

  private record Entry(Object result, Map<Record, Long> served) {}

  private final Map<Record, Entry> entries = new HashMap<>();
  private long lastActive = System.nanoTime();

  /** Notes that a call begins. */
  synchronized void begin() {
    if (System.nanoTime() - lastActive > PAUSE.toNanos()) {
      entries.clear();
    }
    touch();
  }

  /** Notes that a call ends. */
  synchronized void touch() {
    lastActive = System.nanoTime();
  }

  synchronized void put(Record key, Object result, Request request) {
    entries.put(key, new Entry(result, new HashMap<>(Map.of(request.subject(), request.number()))));
    touch();
  }

  /** What the work came to, unless this call has had that already and so is asking anew. */
  synchronized @Nullable Object get(Record key, Request request) {
    Entry entry = entries.get(key);
    if (entry != null
        && entry.served.computeIfAbsent(request.subject(), unused -> request.number())
            != request.number()) {
      entries.remove(key);
      return null;
    }
    return entry == null ? null : entry.result;
  }
}
