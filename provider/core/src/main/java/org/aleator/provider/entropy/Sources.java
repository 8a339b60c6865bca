package org.aleator.provider.entropy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.aleator.devices.DeviceException;
import org.aleator.provider.Status;
import org.aleator.provider.jvm.StackRoom;
import org.aleator.provider.time.Scheduler;

/** Where one algorithm's entropy comes from: the operating system, and any devices. */
public final class Sources {
  private static final String SYSTEM = "operating system";

  private final List<DeviceWorker> workers;
  private final List<DeviceConnection> devices;
  private final boolean required;
  private final Duration longestPause;
  private final IntFunction<byte[]> system;
  private final ReadHistory systemHistory;

  /**
   * Joins devices to the operating system.
   *
   * @param required whether there is no entropy without the devices, or they only add to it
   * @param longestPause the longest that a failing device is left alone
   * @param system gives so many bytes of the operating system's entropy
   */
  public Sources(
      List<DeviceWorker> workers,
      boolean required,
      Duration longestPause,
      Scheduler scheduler,
      IntFunction<byte[]> system) {
    this.workers = List.copyOf(workers);
    this.required = required;
    this.longestPause = longestPause;
    this.system = system;
    devices = workers.stream().map(DeviceWorker::device).toList();
    systemHistory = new ReadHistory(scheduler);
  }

  /** Returns whether gathering may have to wait. */
  public boolean includeDevices() {
    return !devices.isEmpty();
  }

  /**
   * Returns the exclusive or of fresh bytes from every source, which is as unpredictable as the
   * best of them. The operating system's are drawn last, so no device can have seen them.
   *
   * @throws DeviceException if a required device fails or is busy
   * @throws IllegalArgumentException if a device's setting has a bad value
   */
  public byte[] gather(int length, Urgency urgency) throws DeviceException {
    List<DeviceWorker> asked = new ArrayList<>();
    List<ReadRequest> requests = new ArrayList<>();
    for (DeviceWorker worker : workers) {
      if (required || !isBackingOff(worker.device()) || !worker.device().isConfigured()) {
        asked.add(worker);
        requests.add(worker.request(length, urgency));
      }
    }
    byte[] entropy = new byte[length];
    for (int i = 0; i < asked.size(); i++) {
      try {
        add(entropy, asked.get(i).collect(requests.get(i)));
      } catch (DeviceException e) {
        if (required) {
          throw e;
        }
      }
    }
    add(entropy, systemEntropy(length));
    systemHistory.succeeded(length);
    return entropy;
  }

  private boolean isBackingOff(DeviceConnection device) {
    return device.history().isBackingOff(longestPause);
  }

  /** Returns bytes from the operating system alone. */
  public byte[] systemEntropy(int length) {
    return system.apply(length);
  }

  private static void add(byte[] sum, byte[] term) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] ^= term[i];
    }
    Arrays.fill(term, (byte) 0);
  }

  /** Returns whether a seeding may be waiting for the calling thread: see {@link Reentry}. */
  public boolean dependOnCaller() {
    if (includeDevices()) {
      // Every wait for a device begins here.
      StackRoom.require();
    }
    return Reentry.isMarked() || (includeDevices() && Reentry.isInDriver());
  }

  /** Returns whether a required device failed too lately for the background to try it again. */
  public boolean areBackingOff() {
    return required && devices.stream().anyMatch(this::isBackingOff);
  }

  /** Returns why the latest read of a device failed, if one did. */
  public Optional<String> failure() {
    for (DeviceConnection device : devices) {
      Optional<String> failure = device.history().failure();
      if (failure.isPresent()) {
        return failure;
      }
    }
    return Optional.empty();
  }

  /** Returns whether there is no entropy at present, for want of a required device. */
  public boolean areLost() {
    return required && failure().isPresent();
  }

  /** Logs the devices that have failed or come back. A logger may itself ask for random bytes. */
  public void report() {
    devices.forEach(DeviceConnection::report);
  }

  /** Returns the status of each source, the operating system last. */
  public List<Status> status() {
    List<Status> all = new ArrayList<>();
    devices.forEach(device -> all.add(device.status()));
    all.add(systemHistory.status("system", SYSTEM));
    return all;
  }

  /** Names the sources, and says which of them give nothing. */
  public String description() {
    StringJoiner names = new StringJoiner(" + ");
    for (DeviceConnection device : devices) {
      Status status = device.status();
      names.add(status.description()
          + switch (status.state()) {
            case HEALTHY -> "";
            case UNUSED -> " [not read yet]";
            case DEGRADED, FAILED -> status.reseeds() == 0 ? " [failed, never read]" : " [failing]";
          });
    }
    return names.add(SYSTEM).toString();
  }
}
