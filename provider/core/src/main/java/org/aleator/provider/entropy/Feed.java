package org.aleator.provider.entropy;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.aleator.devices.Deadline;
import org.aleator.devices.Device;
import org.aleator.devices.DeviceException;
import org.aleator.devices.EntropySource;
import org.aleator.devices.worker.Handover;
import org.aleator.provider.Status;
import org.aleator.provider.time.Scheduler;
import org.aleator.provider.time.Threads;
import org.jspecify.annotations.Nullable;

/**
 * A provider's one connection to a device. Only its own thread touches the device, so a caller's
 * interrupt cannot reach it, and a driver that hangs costs callers no more than their deadline.
 */
public final class Feed {
  /** How long the device stays open for a caller who may well ask again. */
  private static final Duration LINGER = Duration.ofSeconds(1);

  private static final Duration CLOSING_TIME = Duration.ofSeconds(10);

  private final Device device;
  private final Supplier<EntropySource> factory;
  private final Scheduler scheduler;
  private final ScheduledExecutorService worker;
  private final Tally tally = new Tally();
  private final AtomicBoolean reportedAsFailing = new AtomicBoolean();
  private volatile @Nullable EntropySource source;
  private volatile boolean closed;
  private @Nullable Future<?> pendingRest;

  /** Makes the connection; the factory is first called for the first read. */
  public Feed(Device device, Supplier<EntropySource> factory, Scheduler scheduler) {
    this.device = device;
    this.factory = factory;
    this.scheduler = scheduler;
    this.worker = Threads.worker("aleator-" + device.id());
  }

  /** Queues a read, whose result {@link #collect} must then be given. */
  Future<byte[]> request(int length, Duration timeout, boolean linger) {
    // The device's time starts with its turn: a long queue is no reason to fail and reopen it.
    return worker.submit(
        () -> Reentry.marked(() -> read(length, Handover.withTimeToReport(timeout), linger)));
  }

  private byte[] read(int length, Deadline deadline, boolean linger) throws DeviceException {
    if (closed) {
      throw new DeviceException("the provider is closed", "make a new one");
    }
    EntropySource open = source;
    if (open == null) {
      open = factory.get();
      source = open;
    }
    cancelRest();
    try {
      byte[] entropy = new byte[length];
      open.read(entropy, deadline);
      return entropy;
    } finally {
      if (linger) {
        pendingRest = worker.schedule(open::rest, LINGER.toNanos(), TimeUnit.NANOSECONDS);
      } else {
        open.rest();
      }
    }
  }

  private void cancelRest() {
    if (pendingRest != null) {
      pendingRest.cancel(false);
    }
  }

  /**
   * Waits for a read and records how it went.
   *
   * @throws IllegalArgumentException if one of the device's settings has a bad value
   */
  byte[] collect(Future<byte[]> request, Deadline deadline) throws DeviceException {
    try {
      byte[] entropy = await(request, deadline);
      tally.succeeded(entropy.length, scheduler.now());
      return entropy;
    } catch (DeviceException | IllegalArgumentException e) {
      tally.failed(String.valueOf(e.getMessage()), scheduler.now());
      throw e;
    }
  }

  private byte[] await(Future<byte[]> request, Deadline deadline) throws DeviceException {
    try {
      return Handover.await(request, deadline);
    } catch (TimeoutException e) {
      request.cancel(false);
      throw new DeviceException(
          description() + " did not answer within " + deadline,
          "check the device, ask less of it, or raise aleator.timeout");
    } catch (ExecutionException e) {
      Throwable cause = e.getCause();
      if (cause instanceof DeviceException failure) {
        throw failure;
      }
      if (cause instanceof IllegalArgumentException badSetting && source == null) {
        throw badSetting;
      }
      throw new DeviceException(
          "the " + device.id() + " driver failed with " + cause,
          cause instanceof LinkageError
              ? "put all the dependencies of aleator-devices on the class path, and let them "
                  + "load native code"
              : "reconnect the device, and report this if it happens again",
          cause);
    }
  }

  /** Logs that the device has failed or come back, once for each change. */
  void report() {
    String failure = tally.failure().orElse(null);
    boolean failing = failure != null;
    if (reportedAsFailing.getAndSet(failing) != failing && !closed) {
      System.Logger log = System.getLogger("org.aleator");
      if (failing) {
        log.log(System.Logger.Level.WARNING, "No entropy from " + device.id() + ": " + failure);
      } else {
        log.log(System.Logger.Level.INFO, "Entropy from " + description() + " is back");
      }
    }
  }

  /** Returns whether its settings have been accepted; until then each use must meet their error. */
  boolean isConfigured() {
    return source != null;
  }

  Tally tally() {
    return tally;
  }

  String description() {
    EntropySource open = source;
    return open == null ? device.id() : open.description();
  }

  Status status() {
    return tally.status(device.id(), description());
  }

  /** Lets go of the device for good, after the read that is under way. */
  public void close() {
    boolean again = closed;
    closed = true;
    if (again || source == null) {
      return;
    }
    try {
      Handover.await(worker.submit(this::closeSource), Deadline.after(CLOSING_TIME));
    } catch (ExecutionException | TimeoutException e) {
      System.getLogger("org.aleator")
          .log(System.Logger.Level.WARNING, "Could not close " + description(), e);
    }
  }

  private void closeSource() {
    cancelRest();
    EntropySource open = source;
    if (open != null) {
      open.close();
    }
  }
}
