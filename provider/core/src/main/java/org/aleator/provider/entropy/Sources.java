package org.aleator.provider.entropy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.provider.Status;
import org.aleator.provider.time.Moment;
import org.aleator.provider.time.Scheduler;

/** Where one algorithm's entropy comes from: the operating system, and any devices. */
public final class Sources {
  private static final String SYSTEM = "operating system";

  private final List<Feed> feeds;
  private final boolean required;
  private final Duration timeout;
  private final Duration longestPause;
  private final Scheduler scheduler;
  private final IntFunction<byte[]> system;
  private final Tally systemTally = new Tally();

  /**
   * Joins devices to the operating system.
   *
   * @param required whether there is no entropy without the devices, or they only add to it
   * @param longestPause the longest that a failing device is left alone
   * @param system gives so many bytes of the operating system's entropy
   */
  public Sources(
      List<Feed> feeds,
      boolean required,
      Duration timeout,
      Duration longestPause,
      Scheduler scheduler,
      IntFunction<byte[]> system) {
    this.system = system;
    this.feeds = List.copyOf(feeds);
    this.required = required;
    this.timeout = timeout;
    this.longestPause = longestPause;
    this.scheduler = scheduler;
  }

  /**
   * Returns the exclusive or of fresh bytes from every source, which is as unpredictable as the
   * best of them. The operating system's are drawn last, so no device can have seen them.
   *
   * @param linger whether another request is likely to follow at once
   * @throws DeviceException if a required device fails
   * @throws IllegalArgumentException if a device's setting has a bad value
   */
  public byte[] gather(int length, boolean linger) throws DeviceException {
    Deadline deadline = Deadline.after(timeout);
    List<Feed> asked = new ArrayList<>();
    List<Future<byte[]>> requests = new ArrayList<>();
    for (Feed feed : feeds) {
      if (required
          || !feed.tally().isBackingOff(scheduler.now(), longestPause)
          || !feed.isConfigured()) {
        asked.add(feed);
        requests.add(feed.request(length, timeout, linger));
      }
    }
    byte[] entropy = new byte[length];
    for (int i = 0; i < asked.size(); i++) {
      try {
        add(entropy, asked.get(i).collect(requests.get(i), deadline));
      } catch (DeviceException e) {
        if (required) {
          throw e;
        }
      }
    }
    add(entropy, systemEntropy(length));
    systemTally.succeeded(length, scheduler.now());
    return entropy;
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
    return Reentry.isMarked() || (!feeds.isEmpty() && Reentry.isInDriver());
  }

  /** Returns whether a required device failed too lately for the background to try it again. */
  public boolean areBackingOff(Moment now) {
    return required && feeds.stream().anyMatch(f -> f.tally().isBackingOff(now, longestPause));
  }

  /** Returns why the latest read of a device failed, if one did. */
  public Optional<String> failure() {
    for (Feed feed : feeds) {
      Optional<String> failure = feed.tally().failure();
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
    feeds.forEach(Feed::report);
  }

  /** Returns the status of each source, the operating system last. */
  public List<Status> status() {
    List<Status> all = new ArrayList<>();
    feeds.forEach(feed -> all.add(feed.status()));
    all.add(systemTally.status("system", SYSTEM));
    return all;
  }

  /** Names the sources, and says which of them give nothing. */
  public String description() {
    StringJoiner names = new StringJoiner(" + ");
    for (Feed feed : feeds) {
      Status status = feed.status();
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
