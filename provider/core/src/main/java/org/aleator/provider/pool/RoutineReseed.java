package org.aleator.provider.pool;

import java.security.ProviderException;
import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import java.util.function.BooleanSupplier;
import org.aleator.devices.Deadline;
import org.aleator.devices.worker.Handover;
import org.aleator.provider.jvm.StackRoom;
import org.aleator.provider.time.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * The reseed that falls due, which all who need one share. Whichever thread gets to it first runs
 * it, so no caller depends on a background thread having started, and one that has neither ended
 * nor failed in its time is given up.
 */
final class RoutineReseed {
  private record Attempt(FutureTask<Boolean> task, Deadline deadline) {
    boolean isOver() {
      return task.isDone() || deadline.passed();
    }
  }

  private final String algorithm;
  private final Duration longest;
  private final Runnable reseed;
  private volatile @Nullable Attempt latest;

  /** {@code reseed} ends within {@code longest}, and does nothing if none is due any more. */
  RoutineReseed(String algorithm, Duration longest, Runnable reseed) {
    this.algorithm = algorithm;
    this.longest = longest;
    this.reseed = reseed;
  }

  /** Starts one unless one is under way. If there is no thread for it, it waits to be needed. */
  void startInBackground(Scheduler scheduler, BooleanSupplier tooSoon, Runnable afterwards) {
    Attempt seen = latest;
    if ((seen != null && !seen.isOver()) || tooSoon.getAsBoolean()) {
      return;
    }
    Attempt own = newAttempt();
    if (offer(own).equals(own)) {
      scheduler.inBackground(() -> {
        own.task().run();
        afterwards.run();
      });
    }
  }

  /** Runs one, or waits for the one that another thread is running. */
  void await() {
    Attempt own = newAttempt();
    try {
      while (!completes(offer(own), own)) {
        // An error in another thread says nothing about the sources, so this one tries.
      }
    } catch (TimeoutException e) {
      throw new ProviderException(
          algorithm + " could not reseed within " + own.deadline() + "; try again", e);
    }
  }

  private boolean completes(Attempt attempt, Attempt own) throws TimeoutException {
    attempt.task().run();
    try {
      return Handover.await(attempt.task(), own.deadline());
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        if (attempt.equals(own)) {
          throw error;
        }
        return false;
      }
      if (e.getCause() instanceof ProviderException refusal) {
        throw new ProviderException(refusal.getMessage(), refusal.getCause());
      }
      throw new ProviderException(algorithm + " could not reseed: " + e.getCause(), e.getCause());
    }
  }

  private Attempt newAttempt() {
    StackRoom.require();
    return new Attempt(new FutureTask<>(reseed, true), Deadline.after(longest));
  }

  private synchronized Attempt offer(Attempt candidate) {
    Attempt attempt = latest;
    if (attempt == null || attempt.isOver()) {
      attempt = candidate;
      latest = attempt;
    }
    return attempt;
  }
}
