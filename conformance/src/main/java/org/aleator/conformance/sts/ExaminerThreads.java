package org.aleator.conformance.sts;

import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.aleator.conformance.sts.checks.BitStream;

/** Examines a few streams at a time on threads of its own, and hands on the results in order. */
final class ExaminerThreads implements AutoCloseable {
  /** Short streams travel together, or handing them over would cost more than testing them. */
  private static final int BATCH_BITS = 1 << 19;

  private final Sts suite;
  private final int length;
  private final Consumer<StreamResult> results;
  private final int threads;
  private final ExecutorService pool;
  private final Queue<Future<List<StreamResult>>> running = new ArrayDeque<>();
  private final Queue<StreamExaminer> idle = new ConcurrentLinkedQueue<>();
  private final List<BitStream> batch = new ArrayList<>();

  ExaminerThreads(Sts suite, int length, Consumer<StreamResult> results) {
    this.suite = suite;
    this.length = length;
    this.results = results;
    Runtime runtime = Runtime.getRuntime();
    long fitting = runtime.maxMemory() / 2 / StreamExaminer.BYTES_PER_BIT / length;
    threads = (int) Math.max(1, Math.min(runtime.availableProcessors(), fitting));
    pool = Executors.newFixedThreadPool(threads, task -> {
      Thread thread = new Thread(task, "aleator-sts");
      thread.setDaemon(true);
      return thread;
    });
  }

  void add(BitStream stream) throws InterruptedIOException {
    batch.add(stream);
    if (batch.size() >= BATCH_BITS / length) {
      submit();
    }
    if (running.size() > 2 * threads) {
      handOnOldest();
    }
  }

  void finish() throws InterruptedIOException {
    submit();
    while (!running.isEmpty()) {
      handOnOldest();
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }

  private void submit() {
    List<BitStream> streams = List.copyOf(batch);
    batch.clear();
    if (!streams.isEmpty()) {
      running.add(pool.submit(() -> examine(streams)));
    }
  }

  private List<StreamResult> examine(List<BitStream> streams) {
    StreamExaminer spare = idle.poll();
    StreamExaminer examiner = spare == null ? new StreamExaminer(suite, length) : spare;
    List<StreamResult> examined = streams.stream().map(examiner::examine).toList();
    idle.add(examiner);
    return examined;
  }

  private void handOnOldest() throws InterruptedIOException {
    try {
      running.remove().get().forEach(results);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted while judging streams");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }
}
