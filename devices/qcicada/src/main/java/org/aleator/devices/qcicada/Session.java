package org.aleator.devices.qcicada;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.qcicada.keys.P256;
import org.aleator.devices.serial.Waiting;

/** The commands of an identified unit, for as long as one link stays in step. Not thread-safe. */
final class Session implements AutoCloseable {
  /** At 12.5 kB/s the store gains 250 bytes between polls. */
  private static final Duration POLL = Duration.ofMillis(20);

  private final Link link;
  private final Info info;
  private Object epoch = new Object();

  private Session(Link link, Info info) {
    this.link = link;
    this.info = info;
  }

  /** Silences and identifies whatever is on the link, which it closes if that is no QCicada. */
  static Session begin(Link link, Deadline deadline) throws DeviceException {
    try {
      link.stop(deadline);
      Optional<Info> info = link.exchange(Request.GET_INFO, deadline).map(Codec::info);
      if (info.isEmpty() || !info.get().hardware().startsWith(Codec.HARDWARE_PREFIX)) {
        throw new DeviceException(
            "the device on " + link.port() + " is not a QCicada"
                + info.map(other -> " but '" + other.hardware() + "'").orElse(""),
            "find the right port with 'aleator qcicada list'");
      }
      return new Session(link, info.get());
    } catch (DeviceException | RuntimeException e) {
      link.close();
      throw e;
    }
  }

  Link link() {
    return link;
  }

  Info info() {
    return info;
  }

  /** Returns a token that changes whenever what was checked about the unit may have changed. */
  Object epoch() {
    return epoch;
  }

  Status status(Deadline deadline) throws DeviceException {
    return Codec.status(ask(Request.GET_STATUS, deadline));
  }

  Statistics statistics(Deadline deadline) throws DeviceException {
    return Codec.statistics(ask(Request.GET_STATISTICS, deadline));
  }

  Config config(Deadline deadline) throws DeviceException {
    return Codec.config(ask(Request.GET_CONFIG, deadline));
  }

  void configure(Config wanted, Deadline deadline) throws DeviceException {
    Config.Output before = config(deadline).output();
    epoch = new Object();
    if (link.exchange(Request.setConfig(wanted), deadline).isEmpty()) {
      throw new DeviceException(
          this + " refused the configuration", "choose values nearer to its present ones");
    }
    if (!config(deadline).equals(wanted)) {
      throw new DeviceException(
          this + " acknowledged the configuration but now reports another",
          "see what it kept with " + command("config"));
    }
    if (before != wanted.output()) {
      // Nothing says that the unit drops what it stored in the old mode.
      long left = Math.min(status(deadline).readyBytes(), QCicada.LARGEST_READ);
      if (left > 0) {
        oneShot((int) left, deadline);
      }
    }
  }

  void reset(Deadline deadline) throws DeviceException {
    epoch = new Object();
    ask(Request.RESET, deadline);
    awaitReady(0, deadline);
  }

  byte[] oneShot(int count, Deadline deadline) throws DeviceException {
    byte[] payload = take(Request.oneShot(count), count, deadline);
    requireHealthy(Codec.status(payload));
    return Arrays.copyOfRange(payload, Request.STATUS_BYTES, payload.length);
  }

  SignedBlock signedRead(int count, Deadline deadline) throws DeviceException {
    requireSigning();
    byte[] payload = take(Request.signedRead(count), count, deadline);
    // A signed reply carries no status, and a test may have failed while its data was made.
    requireHealthy(status(deadline));
    return new SignedBlock(
        Arrays.copyOf(payload, count), Arrays.copyOfRange(payload, count, payload.length));
  }

  void startStream(Deadline deadline) throws DeviceException {
    requireHealthy(Codec.status(take(Request.STREAM, 0, deadline)));
  }

  void stopStream(Deadline deadline) throws DeviceException {
    requireHealthy(link.stop(deadline)
        .orElseThrow(() -> new DeviceException(
            this + " did not acknowledge STOP", "check the cable, then try again")));
  }

  VerifyingKey deviceKey(Deadline deadline) throws DeviceException {
    requireSigning();
    try {
      return new VerifyingKey(new P256(ask(Request.GET_PUBLIC_KEY, deadline)));
    } catch (IllegalArgumentException e) {
      throw new DeviceException(
          this + " sent a key that is not on curve P-256", "check the cable, then try again", e);
    }
  }

  byte[] certificate(Deadline deadline) throws DeviceException {
    requireSigning();
    return ask(Request.GET_CERTIFICATE, deadline);
  }

  /** Waits until the unit is healthy and holds {@code count} bytes. */
  void awaitReady(int count, Deadline deadline) throws DeviceException {
    while (true) {
      Status status = status(deadline);
      requireNoFault(status);
      if (status.healthy() && status.readyBytes() >= count) {
        return;
      } else if (!Waiting.beforeRetry(Port.QCICADA, POLL, deadline)) {
        requireHealthy(status);
        throw new DeviceException(
            this + " had only " + status.readyBytes() + " of " + count + " bytes ready in time",
            "raise aleator.timeout, or run " + command("reset"));
      }
    }
  }

  /** Sends a read once its data is there. A NACK with healthy flags means "not yet". */
  private byte[] take(Request request, int count, Deadline deadline) throws DeviceException {
    while (true) {
      awaitReady(count, deadline);
      Optional<byte[]> reply = link.exchange(request, deadline);
      if (reply.isPresent()) {
        return reply.get();
      } else if (!Waiting.beforeRetry(Port.QCICADA, POLL, deadline)) {
        throw refused(request);
      }
    }
  }

  private byte[] ask(Request request, Deadline deadline) throws DeviceException {
    return link.exchange(request, deadline).orElseThrow(() -> refused(request));
  }

  private DeviceException refused(Request request) {
    return new DeviceException(
        this + " refused " + request + " with a NACK", "run " + command("reboot"));
  }

  /** Older firmware might take a signed read's count for commands, such as a firmware update. */
  private void requireSigning() throws DeviceException {
    if (!info.signsReads()) {
      throw new DeviceException(
          this + " has firmware " + info.firmware() + ", which cannot sign",
          "update it to 5.13 or later with Crypta Labs' tools");
    }
  }

  private void requireHealthy(Status status) throws DeviceException {
    requireNoFault(status);
    if (!status.healthy()) {
      throw new DeviceException(
          this + " has not finished starting up", "raise aleator.timeout, or plug it in again");
    }
  }

  private void requireNoFault(Status status) throws DeviceException {
    if (!status.faults().isEmpty()) {
      throw new DeviceException(
          this + " reports a fault: "
              + status.faults().stream().map(String::valueOf).collect(joining(", ")),
          "run " + command("reset") + ", and stop using the unit if the fault returns");
    }
  }

  /** Returns, in quotes, the command line that does something to this unit. */
  String command(String arguments) {
    return "'aleator qcicada " + arguments + " --port " + link.port() + "'";
  }

  @Override
  public void close() {
    link.close();
  }

  @Override
  public String toString() {
    return "QCicada " + info.serial() + " on " + link.port();
  }
}
