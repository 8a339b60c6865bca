package org.aleator.provider.entropy;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.aleator.provider.Status;
import org.aleator.provider.time.Moment;
import org.aleator.provider.time.Scheduler;
import org.jspecify.annotations.Nullable;

/** How the reads of one source have gone. */
final class ReadHistory {
  private static final int MOST_DOUBLINGS = 6;

  private final Scheduler clock;
  private long reads;
  private long bytes;
  private long failures;
  private long failuresInARow;
  private @Nullable Moment lastRead;
  private @Nullable Moment lastFailure;
  private Optional<String> failure = Optional.empty();

  ReadHistory(Scheduler clock) {
    this.clock = clock;
  }

  synchronized void succeeded(int length) {
    lastRead = clock.now();
    reads++;
    bytes += length;
    failuresInARow = 0;
    lastFailure = null;
    failure = Optional.empty();
  }

  synchronized void failed(String message) {
    lastFailure = clock.now();
    failures++;
    failuresInARow++;
    failure = Optional.of(message);
  }

  /** Returns whether the source failed too lately to try again: 1 s ago, doubling to 64 s. */
  synchronized boolean isBackingOff(Duration longest) {
    if (lastFailure == null) {
      return false;
    }
    Duration pause = Duration.ofSeconds(1L << Math.min(failuresInARow - 1, MOST_DOUBLINGS));
    return clock.now().nanosSince(lastFailure) < Math.min(pause.toNanos(), longest.toNanos());
  }

  synchronized Optional<String> failure() {
    return failure;
  }

  synchronized Status status(String name, String description) {
    Status.State working = reads == 0 ? Status.State.UNUSED : Status.State.HEALTHY;
    return new Status(
        name,
        description,
        failure.isPresent() ? Status.State.FAILED : working,
        failure,
        Optional.ofNullable(lastRead).map(Moment::instant),
        reads,
        failures,
        bytes,
        List.of());
  }
}
