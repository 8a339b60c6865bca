package org.aleator.conformance.campaign;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import java.util.random.RandomGenerator;
import org.aleator.conformance.battery.BatteryResult;
import org.aleator.conformance.battery.Trial;
import org.aleator.conformance.battery.Verdict;

/**
 * Runs the trials that have no result yet, several at a time. To resume one that was interrupted,
 * plan it again with {@link OutputMode#SKIP}.
 *
 * <pre>{@code
 * Campaign campaign = Campaign.plan(trials, OutputMode.SKIP);
 * CampaignProgress end = campaign.run(2, trial -> new SplittableRandom(trial.seed()), () -> false);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class Campaign {
  private static final long PROGRESS_MILLIS = 500;

  private final int total;
  private final List<TrialFile> pending = new ArrayList<>();
  private final AtomicLong fed = new AtomicLong();
  private final AtomicBoolean begun = new AtomicBoolean();
  private volatile boolean abandoned;
  private int ended;
  private int failed;
  private int broken;

  private Campaign(int total) {
    this.total = total;
  }

  /**
   * Looks at every existing file, so that a clash is found before hours are spent. It writes
   * nothing.
   *
   * @throws CampaignException if a file is in the way
   * @throws IllegalArgumentException if two trials have the same file
   */
  public static Campaign plan(List<PlannedTrial> trials, OutputMode mode) throws IOException {
    Campaign campaign = new Campaign(trials.size());
    Set<Path> files = new HashSet<>();
    for (PlannedTrial planned : trials) {
      if (!files.add(planned.file().toAbsolutePath().normalize())) {
        throw new IllegalArgumentException(
            "two trials would write " + planned.file() + "; give each its own file");
      }
      TrialFile file = new TrialFile(planned, mode);
      List<BatteryResult> earlier = file.earlier();
      if (earlier.isEmpty()) {
        campaign.pending.add(file);
      } else {
        campaign.count(earlier);
      }
    }
    return campaign;
  }

  /** Returns the trials that had no result when the campaign was planned. */
  public List<PlannedTrial> pending() {
    return pending.stream().map(TrialFile::planned).toList();
  }

  /** Returns how far it has come. */
  public synchronized CampaignProgress progress() {
    return new CampaignProgress(total, ended, failed, broken, fed.get());
  }

  /**
   * Runs the pending trials. After an exception the running ones end, and no more start. Every
   * trial has a result only if none is {@code broken} and all have {@code ended}.
   *
   * @param atOnce how many batteries may run together
   * @param stop asked before each trial, which does not start if it says true
   * @throws CampaignException if a battery cannot be run, or a result's name has been taken
   * @throws IllegalStateException if this campaign has been run before
   */
  public CampaignProgress run(int atOnce, CampaignHost host, BooleanSupplier stop)
      throws IOException, InterruptedException {
    if (atOnce < 1) {
      throw new IllegalArgumentException("atOnce must be at least 1, but was " + atOnce);
    }
    if (begun.getAndSet(true)) {
      throw new IllegalStateException("a campaign runs once; plan it again to resume it");
    }
    ExecutorService pool = Executors.newFixedThreadPool(atOnce, Campaign::daemon);
    try {
      List<Future<Boolean>> runs = pending.stream()
          .map(file -> pool.submit(() -> attempt(file, host, stop)))
          .toList();
      pool.shutdown();
      while (!pool.awaitTermination(PROGRESS_MILLIS, TimeUnit.MILLISECONDS)) {
        host.progressed(progress());
      }
      for (Future<Boolean> run : runs) {
        run.get();
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof IOException cause) {
        throw cause;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    } finally {
      pool.shutdownNow();
    }
    return progress();
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "aleator-campaign");
    thread.setDaemon(true);
    return thread;
  }

  /** Returns whether the trial was started. */
  private boolean attempt(TrialFile file, CampaignHost host, BooleanSupplier stop)
      throws IOException, InterruptedException {
    if (abandoned || stop.getAsBoolean()) {
      return false;
    }
    try {
      perform(file, host);
      return true;
    } catch (IOException | RuntimeException e) {
      abandoned = true;
      throw e;
    }
  }

  private void perform(TrialFile file, CampaignHost host) throws IOException, InterruptedException {
    Trial trial = file.planned().trial();
    RandomGenerator source = host.open(trial);
    Path partial;
    List<BatteryResult> results;
    try {
      partial = file.begin();
      host.started(trial);
      results = feed(trial, source, partial);
    } finally {
      host.close(source);
    }
    Path holder = finished(results) ? file.keep(partial) : partial;
    host.ended(trial, results, holder, count(results));
  }

  private List<BatteryResult> feed(Trial trial, RandomGenerator source, Path partial)
      throws IOException, InterruptedException {
    try {
      return trial.run(source, partial, fed::addAndGet);
    } catch (FileSystemException e) {
      throw e;
    } catch (IOException e) {
      String problem = String.valueOf(e.getMessage());
      var failure = new CampaignException(CampaignException.Kind.BATTERY_FAILED, problem);
      failure.initCause(e);
      throw failure;
    }
  }

  private synchronized CampaignProgress count(List<BatteryResult> results) {
    ended++;
    failed += results.stream().anyMatch(result -> result.verdict() == Verdict.FAILED) ? 1 : 0;
    broken += finished(results) ? 0 : 1;
    return progress();
  }

  private static boolean finished(List<BatteryResult> results) {
    return results.stream().allMatch(BatteryResult::finished);
  }
}
