package org.aleator.devices.worker;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import org.aleator.devices.Deadline;

/** The two ends of work that is handed to another thread under a deadline. */
public final class Handover {
  private Handover() {}

  /**
   * Returns the worker's deadline, which is named after {@code timeout} and passes a twentieth
   * earlier. The worker's own account of a timeout then arrives while its caller is still waiting.
   */
  public static Deadline withTimeToReport(Duration timeout) {
    return withTimeToReport(timeout, System::nanoTime);
  }

  static Deadline withTimeToReport(Duration timeout, LongSupplier nanoTime) {
    AtomicLong lead = new AtomicLong();
    Deadline deadline = Deadline.after(timeout, () -> nanoTime.getAsLong() + lead.get());
    lead.set(timeout.toNanos() / 20);
    return deadline;
  }

  /** Waits for the worker's result. An interrupt does not end the wait, and stays set. */
  public static <T> T await(Future<T> result, Deadline deadline)
      throws ExecutionException, TimeoutException {
    boolean interrupted = false;
    try {
      while (true) {
        try {
          return result.get(deadline.remaining().toNanos(), TimeUnit.NANOSECONDS);
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
