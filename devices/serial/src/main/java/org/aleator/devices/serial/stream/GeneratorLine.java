package org.aleator.devices.serial.stream;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.util.List;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.serial.Peripheral;
import org.aleator.devices.serial.PortBusyException;
import org.aleator.devices.serial.PortList;
import org.aleator.devices.serial.SerialLine;
import org.aleator.devices.serial.Waiting;

/** The open port of a generator, which it starts and reads untested bytes from. */
final class GeneratorLine implements AutoCloseable {
  /** Lists the computer's ports. */
  @FunctionalInterface
  interface Ports {
    List<PortList.Entry> list() throws DeviceException;
  }

  static final Peripheral GENERATOR = new Peripheral(
      "the serial generator", "'ls /dev/serial/by-id', 'ls /dev/cu.*' or the Device Manager");

  private static final Duration BUSY_PAUSE = Duration.ofMillis(100);

  /** Opening a port restarts some boards, which then miss the command and print a greeting. */
  private static final Duration RESEND_PAUSE = Duration.ofSeconds(1);

  private final SerialLine line;
  private final Profile profile;
  private final byte[] start;
  private boolean heard;

  private GeneratorLine(SerialLine line, Profile profile, String start) {
    this.line = line;
    this.profile = profile;
    this.start = start.getBytes(ISO_8859_1);
  }

  /** Opens the named port and no other, waiting if it is busy: its holder may only be reseeding. */
  static GeneratorLine open(SerialSettings settings, Ports ports, Deadline deadline)
      throws DeviceException {
    if (settings.port().isEmpty()) {
      throw notSelected(ports.list());
    }
    String port = settings.port().get();
    Profile profile =
        settings.profile().isPresent() ? settings.profile().get() : recognise(port, ports.list());
    int baud = settings.baud().orElse(profile.baud);
    while (true) {
      try {
        SerialLine line = SerialLine.open(GENERATOR, port, baud, Duration.ZERO, deadline);
        return new GeneratorLine(line, profile, settings.start().orElse(profile.start));
      } catch (PortBusyException e) {
        if (!Waiting.beforeRetry(GENERATOR, BUSY_PAUSE, deadline)) {
          throw e;
        }
      }
    }
  }

  private static DeviceException notSelected(List<PortList.Entry> ports) {
    String known = ports.stream()
        .flatMap(port ->
            Profile.recognise(port).map(make -> "a " + make.title + " on " + port.path()).stream())
        .collect(joining(" and "));
    return new DeviceException(
        "no serial generator is selected" + (known.isEmpty() ? "" : ", though there is " + known),
        "set " + SerialSettings.PORT + " to its port");
  }

  private static Profile recognise(String port, List<PortList.Entry> ports) throws DeviceException {
    String real = SerialLine.realPath(GENERATOR, port);
    return ports.stream()
        .filter(entry -> entry.path().equals(real))
        .findFirst()
        .flatMap(Profile::recognise)
        .orElse(Profile.GENERIC);
  }

  /** Drops what the operating system has buffered, and returns whether the port is still there. */
  boolean discardInput() {
    return line.discardInput();
  }

  /** Fills {@code samples} with the next bytes of the stream. */
  void read(byte[] samples, Deadline deadline) throws DeviceException {
    Deadline resend = Deadline.after(heard ? RESEND_PAUSE : Duration.ZERO);
    for (int filled = 0; filled < samples.length; ) {
      Waiting.checkInterrupt(GENERATOR);
      if (deadline.passed()) {
        throw heard ? tooSlow(deadline) : silent(deadline);
      }
      if (start.length > 0 && resend.passed()) {
        line.write(start);
        resend = Deadline.after(RESEND_PAUSE);
      }
      int count = line.read(samples, filled, samples.length - filled);
      if (count > 0) {
        filled += count;
        heard = true;
        resend = Deadline.after(RESEND_PAUSE);
      }
    }
  }

  private DeviceException silent(Deadline deadline) {
    return new DeviceException(
        "the " + this + " sent nothing within " + deadline,
        "check the port, and set " + SerialSettings.PROFILE + " or " + SerialSettings.START
            + " if it waits for a command");
  }

  private DeviceException tooSlow(Deadline deadline) {
    return new DeviceException(
        "the " + this + " gave too few bytes within " + deadline,
        "plug it in again, request fewer bytes, or raise aleator.timeout");
  }

  @Override
  public void close() {
    line.close();
  }

  @Override
  public String toString() {
    boolean pseudo = line.path().matches("/dev/(pts/|ttys)\\d+");
    return profile.title + " on " + line.name() + (pseudo ? " (a pseudo-terminal)" : "");
  }
}
