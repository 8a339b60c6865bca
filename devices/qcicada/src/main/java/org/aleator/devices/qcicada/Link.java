package org.aleator.devices.qcicada;

import java.time.Duration;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.serial.Line;
import org.aleator.devices.serial.Waiting;

/**
 * One request at a time over a line that has no framing. An exchange that does not complete leaves
 * the link out of step for good, so that late bytes can never pass for another reply.
 */
final class Link implements AutoCloseable {
  /** The longest silence before or within a reply. */
  private static final Duration PATIENCE = Duration.ofSeconds(3);

  /** The wait for STOP's reply, which an idle unit may not owe us. */
  private static final Duration STOP_PATIENCE = Duration.ofSeconds(1);

  /** Time for a last request to leave, because closing the port drops unsent output. */
  private static final Duration DEPARTURE = Duration.ofMillis(50);

  /** More than the operating system can have buffered from a stream. */
  private static final int DRAIN_LIMIT = 1 << 20;

  private static final int ACK_BYTES = 1 + Request.STATUS_BYTES;

  private final Line line;
  private final Duration quiet;
  private final BooleanSupplier cancelled;
  private boolean complete;

  Link(Line line, Duration quiet, BooleanSupplier cancelled) {
    this.line = line;
    this.quiet = quiet;
    this.cancelled = cancelled;
  }

  static DeviceException closed() {
    return new DeviceException("the connection to the QCicada is closed", "open it again");
  }

  String port() {
    return line.name();
  }

  /** Returns whether the next byte to arrive can only be the reply to the next request. */
  boolean inStep() {
    return complete && line.idle();
  }

  /** Returns what follows the reply code, or nothing for a NACK. */
  Optional<byte[]> exchange(Request request, Deadline deadline) throws DeviceException {
    send(request);
    byte[] first = new byte[1];
    if (receive(first, 0, 1, deadline) == 0) {
      throw failure(
          "did not answer " + request + (deadline.passed() ? " in the time allowed" : ""),
          "check that it is a QCicada, plug it in again, or raise aleator.timeout");
    }
    int code = first[0] & 0xff;
    if (code == Request.NACK) {
      complete = true;
      return Optional.empty();
    } else if (code != request.replyCode) {
      throw failure(
          "answered " + request + " with the unexpected code " + HexFormat.of().formatHex(first),
          "check the cable and that it is a QCicada, then try again");
    }
    byte[] payload = new byte[request.replyLength];
    for (int filled = 0; filled < payload.length; ) {
      int count = receive(payload, filled, payload.length - filled, deadline);
      filled += count;
      if (count == 0 || (filled < payload.length && deadline.passed())) {
        throw failure(
            "broke off its reply to " + request + " after " + filled + " of " + payload.length
                + " bytes",
            "check the cable, or raise aleator.timeout");
      }
    }
    complete = true;
    return Optional.of(payload);
  }

  private void send(Request request) throws DeviceException {
    checkWanted();
    complete = false;
    line.write(request.bytes());
  }

  /** Reads at least one byte, or returns 0 after a long silence or at the deadline. */
  int receive(byte[] buffer, int offset, int length, Deadline deadline) throws DeviceException {
    return receive(buffer, offset, length, Waiting.shorter(PATIENCE, deadline.remaining()));
  }

  private int receive(byte[] buffer, int offset, int length, Duration wait) throws DeviceException {
    Deadline silence = Deadline.after(wait);
    int count;
    do {
      checkWanted();
      count = line.read(buffer, offset, length);
    } while (count == 0 && !silence.passed());
    return count;
  }

  /**
   * Sends STOP, discards input until the line is quiet, and returns the status if an ACK came last.
   * Data holds the ACK code too, so only its place, sixth from the end, tells the ACK.
   */
  Optional<Status> stop(Deadline deadline) throws DeviceException {
    send(Request.STOP);
    // The last ACK_BYTES that came stay at the front, and new bytes land behind them.
    byte[] window = new byte[ACK_BYTES + 4096];
    for (int total = 0; ; ) {
      boolean acknowledged = total >= ACK_BYTES && window[0] == Request.ACK;
      boolean answered = acknowledged || (total == 1 && window[ACK_BYTES - 1] == Request.NACK);
      Duration patience = Waiting.shorter(STOP_PATIENCE, deadline.remaining().dividedBy(2));
      Duration wait = answered || patience.compareTo(quiet) < 0 ? quiet : patience;
      int count = receive(
          window,
          ACK_BYTES,
          window.length - ACK_BYTES,
          Waiting.shorter(wait, deadline.remaining()));
      if (count == 0) {
        complete = true;
        return acknowledged
            ? Optional.of(Codec.status(Arrays.copyOfRange(window, 1, ACK_BYTES)))
            : Optional.empty();
      }
      System.arraycopy(window, count, window, 0, ACK_BYTES);
      total += count;
      if (total > DRAIN_LIMIT || (total > ACK_BYTES && nearlyOver(deadline))) {
        throw failure(
            "does not go quiet after STOP", "check that it is a QCicada, and plug it in again");
      }
    }
  }

  /** Asks a stream to stop and does not wait, since closing the port alone would leave it on. */
  void abandonStream() {
    try {
      line.write(Request.STOP.bytes());
      Waiting.pause(Port.QCICADA, DEPARTURE);
    } catch (DeviceException e) {
      // The unit is gone or the thread is wanted elsewhere; connecting stops any stream.
    }
  }

  /** Sends REBOOT, whose reply may be lost, and leaves the link out of step. */
  void reboot() throws DeviceException {
    send(Request.REBOOT);
    Waiting.pause(Port.QCICADA, quiet);
  }

  private boolean nearlyOver(Deadline deadline) {
    return deadline.remaining().compareTo(quiet) < 0;
  }

  private void checkWanted() throws DeviceException {
    Waiting.checkInterrupt(Port.QCICADA);
    if (cancelled.getAsBoolean()) {
      throw closed();
    }
  }

  private DeviceException failure(String problem, String cure) {
    return new DeviceException("the device on " + port() + " " + problem, cure);
  }

  @Override
  public void close() {
    line.close();
  }
}
