package org.betacalc.core.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.betacalc.core.Deadline;
import org.betacalc.core.model.JointDistribution;
import org.betacalc.core.model.Response;

/** Shares numbered tasks among threads and gives back their results in order. */
final class Crew {
  private static final Executor HELPERS =
      Executors.newCachedThreadPool(
          work -> {
            var thread = new Thread(work, "BetaCalc simulation");
            thread.setDaemon(true);
            return thread;
          });

  private final List<Block> blocks = new ArrayList<>();
  private final Deadline deadline;

  Crew(JointDistribution joint, Response response, int threads, Deadline deadline) {
    if (joint.dimension() == 0) {
      throw new IllegalArgumentException("the result depends on no random variable");
    }
    this.deadline = deadline;
    int count = joint.isThreadSafe() && response.isThreadSafe() ? threads : 1;
    for (int i = 0; i < count; i++) {
      blocks.add(new Block(joint, response));
    }
  }

  /** The calling thread's block. */
  Block own() {
    return blocks.get(0);
  }

  /** The results of tasks {@code first} onwards: fewer than {@code count} if time runs out. */
  <T> List<T> run(long first, int count, BiFunction<Long, Block, T> task) {
    var results = new AtomicReferenceArray<T>(count);
    var next = new AtomicInteger();
    List<CompletableFuture<Void>> helpers = new ArrayList<>();
    for (Block block : blocks.subList(1, Math.min(blocks.size(), Math.max(1, count)))) {
      helpers.add(
          CompletableFuture.runAsync(() -> work(first, next, results, block, task), HELPERS));
    }
    try {
      work(first, next, results, own(), task);
    } finally {
      helpers.forEach(Crew::await);
    }
    return IntStream.range(0, count).mapToObj(results::get).takeWhile(Objects::nonNull).toList();
  }

  private <T> void work(
      long first,
      AtomicInteger next,
      AtomicReferenceArray<T> results,
      Block block,
      BiFunction<Long, Block, T> task) {
    try {
      for (int i = next.getAndIncrement();
          i < results.length() && !deadline.passed();
          i = next.getAndIncrement()) {
        results.set(i, task.apply(first + i, block));
      }
    } finally {
      // After a failure the others have nothing more to do.
      next.set(results.length());
    }
  }

  private static void await(CompletableFuture<Void> helper) {
    try {
      helper.join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }
}
