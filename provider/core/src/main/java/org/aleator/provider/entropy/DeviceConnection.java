package org.aleator.provider.entropy;

import java.time.Duration;
import java.util.ServiceConfigurationError;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.EntropySource;
import org.aleator.devices.worker.Handover;
import org.aleator.provider.Status;
import org.aleator.provider.time.Scheduler;
import org.jspecify.annotations.Nullable;

/**
 * A provider's one connection to a device, and how its reads have gone. Only the
 * {@link DeviceWorker}'s thread reads it, rests it or closes it.
 */
public final class DeviceConnection {
  private final String id;
  private final Supplier<EntropySource> factory;
  private final ReadHistory history;
  private final AtomicBoolean reportedAsFailing = new AtomicBoolean();
  private volatile @Nullable EntropySource source;
  private volatile boolean closed;
  private boolean open;

  /** Makes the connection; the factory is first called for the first read. */
  public DeviceConnection(String id, Supplier<EntropySource> factory, Scheduler scheduler) {
    this.id = id;
    this.factory = factory;
    history = new ReadHistory(scheduler);
  }

  /**
   * Reads the device, and records how that went.
   *
   * @throws IllegalArgumentException if one of its settings has a bad value
   */
  byte[] read(int length, Duration timeout) throws DeviceException {
    Deadline callers = Deadline.after(timeout);
    byte[] entropy = new byte[length];
    try {
      Reentry.marked(() -> {
        EntropySource known = source != null ? source : factory.get();
        source = known;
        open = true;
        known.read(entropy, Handover.withTimeToReport(timeout));
        return entropy;
      });
    } catch (DeviceException e) {
      throw failed(e);
    } catch (RuntimeException | Error e) {
      if (e instanceof IllegalArgumentException badSetting && source == null) {
        throw failed(badSetting);
      }
      throw failed(broke(e));
    }
    // Its callers have given a later one up, and it must not clear the failure that they reported.
    if (!callers.passed()) {
      history.succeeded(length);
    }
    return entropy;
  }

  /** Records a failure, and returns it. */
  <E extends Exception> E failed(E failure) {
    history.failed(String.valueOf(failure.getMessage()));
    return failure;
  }

  /** Explains what a driver has thrown against its contract. */
  DeviceException broke(Throwable cause) {
    return new DeviceException(
        "the " + id + " driver failed with " + cause
            + (cause instanceof ServiceConfigurationError ? ": " + cause.getCause() : ""),
        cause instanceof LinkageError
            ? "put all of the driver's dependencies on the class path, and let them load native code"
            : "reconnect the device, and report this if it happens again",
        cause);
  }

  /** Explains why a request gets no turn. A queue that failing reads hold up is not an overload. */
  DeviceException whyNoTurn() {
    return history
        .failure()
        .map(failure -> new DeviceException("the latest read of " + id + " failed", failure))
        .orElseGet(() -> new DeviceBusyException(description()));
  }

  /** Returns whether it has been read since it last rested. */
  boolean isOpen() {
    return open;
  }

  void rest() {
    EntropySource known = source;
    if (open && known != null) {
      open = false;
      release(known::rest);
    }
  }

  void close() {
    closed = true;
    EntropySource known = source;
    if (known != null) {
      release(known::close);
    }
  }

  private void release(Runnable call) {
    try {
      Reentry.marked(() -> {
        call.run();
        return true;
      });
    } catch (RuntimeException | Error e) {
      warnNotClosed(e.toString());
    }
  }

  void warnNotClosed(String cause) {
    log(System.Logger.Level.WARNING, "Could not release " + id + ": " + cause);
  }

  /** Logs that the device has failed or come back, once for each change. */
  void report() {
    String failure = history.failure().orElse(null);
    boolean failing = failure != null;
    if (reportedAsFailing.getAndSet(failing) != failing && !closed) {
      if (failing) {
        log(System.Logger.Level.WARNING, "No entropy from " + id + ": " + failure);
      } else {
        log(System.Logger.Level.INFO, "Entropy from " + description() + " is back");
      }
    }
  }

  private static void log(System.Logger.Level level, String message) {
    System.getLogger("org.aleator").log(level, message);
  }

  /** Returns whether its settings have been accepted; until then each use must meet their error. */
  boolean isConfigured() {
    return source != null;
  }

  String id() {
    return id;
  }

  ReadHistory history() {
    return history;
  }

  String description() {
    EntropySource known = source;
    return known == null ? id : known.description();
  }

  Status status() {
    return history.status(id, description());
  }
}
