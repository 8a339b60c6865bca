package org.aleator.conformance.crush;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.aleator.conformance.crush.CrushPlan.Step;
import org.aleator.conformance.crush.checks.Measurement;
import org.aleator.conformance.crush.checks.WordReader;
import org.aleator.conformance.crush.checks.WordReader.ByteSource;

/**
 * Carries out a plan. The calling thread reads the data in order, and other threads do the sorting
 * and algebra, each on a whole statistic, so their number changes no result.
 */
final class CrushRun {
  /** More threads would hold more memory, and still wait for the one that reads. */
  private static final int MOST_THREADS = 2;

  private final CrushPlan plan;
  private final ByteSource source;
  private final DoubleConsumer progress;
  private final long plannedBytes;
  private final WordReader words = new WordReader(this::read);
  private final List<Future<CrushStatistic>> pending = new ArrayList<>();

  CrushRun(CrushPlan plan, ByteSource source, DoubleConsumer progress) {
    this.plan = plan;
    this.source = source;
    this.progress = progress;
    plannedBytes = plan.bytes();
  }

  CrushReport report() throws IOException {
    return report(Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors()));
  }

  CrushReport report(int threads) throws IOException {
    ExecutorService pool = Executors.newFixedThreadPool(threads, task -> {
      Thread thread = new Thread(task, "aleator-crush");
      thread.setDaemon(true);
      return thread;
    });
    try {
      int done = 0;
      long judged = 0;
      while (done < plan.steps().size() && start(plan.steps().get(done), pool)) {
        done++;
        judged = words.bytesRead();
      }
      return finish(plan.steps().subList(done, plan.steps().size()), judged);
    } finally {
      pool.shutdownNow();
    }
  }

  /** Reads a test's data and hands on the rest of its work, unless the data ends first. */
  private boolean start(Step step, ExecutorService pool) throws IOException {
    long before = words.bytesRead();
    words.order(step.order());
    try {
      for (Supplier<Measurement> work : step.check().read(words)) {
        long bytes = words.bytesRead() - before;
        pending.add(pool.submit(() -> statistic(step, work.get(), before, bytes)));
      }
      return true;
    } catch (WordReader.DataEnded e) {
      return false;
    }
  }

  private static CrushStatistic statistic(Step step, Measurement result, long offset, long bytes) {
    return new CrushStatistic(
        step.test(),
        result.label(),
        step.order(),
        step.check().size(),
        offset,
        bytes,
        result.pValue(),
        Optional.ofNullable(result.finding()));
  }

  private CrushReport finish(List<Step> unfinished, long judged) throws InterruptedIOException {
    List<CrushStatistic> statistics = new ArrayList<>();
    for (Future<CrushStatistic> each : pending) {
      statistics.add(await(each));
    }
    Map<String, String> skipped = new LinkedHashMap<>(plan.skipped());
    unfinished.forEach(step ->
        skipped.put(CrushStatistic.name(step.test(), "", step.order()), "the data ended first"));
    CrushReport report = new CrushReport(statistics, plan.fitted(), skipped, judged);
    if (!unfinished.isEmpty() && report.passed()) {
      throw new IllegalArgumentException(String.format(
          Locale.ROOT,
          "the data ended after %,d bytes, but the tests were sized for %,d; give its true length"
              + " as the limit (--bytes), or give no limit",
          words.bytesRead(),
          plannedBytes));
    }
    progress.accept(1);
    return report;
  }

  private int read(byte[] into, int count) throws IOException {
    if (Thread.currentThread().isInterrupted()) {
      throw interruption();
    }
    progress.accept(Math.min(1, (double) words.bytesRead() / plannedBytes));
    return source.read(into, count);
  }

  private static CrushStatistic await(Future<CrushStatistic> future) throws InterruptedIOException {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interruption();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  private static InterruptedIOException interruption() {
    return new InterruptedIOException("interrupted while running the battery");
  }
}
