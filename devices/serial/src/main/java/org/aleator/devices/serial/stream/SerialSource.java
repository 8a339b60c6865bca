package org.aleator.devices.serial.stream;

import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.LongSupplier;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.EntropySource;
import org.aleator.devices.health.Conditioner;
import org.aleator.devices.health.CycleDetector;
import org.aleator.devices.health.HealthTests;
import org.aleator.devices.serial.Waiting;
import org.jspecify.annotations.Nullable;

/** The entropy behind {@code SerialTRNG}: a generator's stream, tested and hashed with SHA-256. */
final class SerialSource implements EntropySource {
  /** How many bytes are tested together before any of them is used. */
  private static final int CHUNK_BYTES = 256;

  /**
   * The bytes at the start of a read that are tested but not used: as many as the device sends in
   * the time, and never fewer than the start-up test needs.
   */
  private record Lead(int mostBytes, Duration longest) {}

  /** Empties what the device has stored since the last read. A OneRNG stores 7 KiB. */
  private static final Lead BACKLOG = new Lead(8 << 10, Duration.ofMillis(250));

  /** Lets a buffer of up to 64 KiB come round before the device is first trusted. */
  private static final Lead PROBATION = new Lead(65 << 10, Duration.ofSeconds(2));

  private final SerialSettings settings;
  private final GeneratorLine.Ports ports;
  private final LongSupplier nanoTime;
  private final CycleDetector cycles = new CycleDetector();
  private volatile String description;
  private @Nullable GeneratorLine line;
  private boolean proven;
  private boolean closed;

  SerialSource(SerialSettings settings, GeneratorLine.Ports ports, LongSupplier nanoTime) {
    this.nanoTime = nanoTime;
    this.settings = settings;
    this.ports = ports;
    description =
        "serial generator" + settings.port().map(port -> " on " + port).orElse("");
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public void read(byte[] destination, Deadline deadline) throws DeviceException {
    byte[] chunk = new byte[CHUNK_BYTES];
    try {
      GeneratorLine open = emptiedLine(deadline);
      HealthTests tests = new HealthTests(settings.credit());
      Lead lead = proven ? BACKLOG : PROBATION;
      // The greater part of a short deadline is left for the bytes that are used.
      Deadline enough = Deadline.after(
          Waiting.shorter(lead.longest(), deadline.remaining().dividedBy(3)), nanoTime);
      for (int passed = 0;
          !tests.startedUp() || (passed < lead.mostBytes() && !enough.passed());
          passed += chunk.length) {
        sample(open, tests, chunk, deadline);
      }
      Conditioner conditioner = new Conditioner();
      for (int filled = 0; filled < destination.length; ) {
        sample(open, tests, chunk, deadline);
        for (int i = 0; i < chunk.length && filled < destination.length; i++) {
          conditioner.add(chunk, i, 1, settings.credit());
          filled += conditioner.ready() ? conditioner.emit(destination, filled) : 0;
        }
      }
      proven = true;
    } catch (DeviceException e) {
      Arrays.fill(destination, (byte) 0);
      proven = false;
      rest();
      throw e;
    } finally {
      Arrays.fill(chunk, (byte) 0);
    }
  }

  /** Returns the open line, with none of the bytes that came before this call. */
  private GeneratorLine emptiedLine(Deadline deadline) throws DeviceException {
    if (closed) {
      throw new DeviceException("the serial generator's source is closed", "make a new one");
    } else if (line != null && line.discardInput()) {
      return line;
    } else if (line != null) {
      // It has been unplugged, and another device may have taken its place.
      proven = false;
      rest();
    }
    GeneratorLine opened = GeneratorLine.open(settings, ports, deadline);
    line = opened;
    description = opened.toString();
    opened.discardInput();
    return opened;
  }

  private void sample(GeneratorLine open, HealthTests tests, byte[] chunk, Deadline deadline)
      throws DeviceException {
    open.read(chunk, deadline);
    Optional<String> failure = tests.test(chunk, 0, chunk.length);
    if (failure.isPresent()) {
      throw new DeviceException(
          "the " + open + " failed a health test: " + failure.get(),
          "check " + SerialSettings.BAUD + " and " + SerialSettings.CREDIT
              + ", and stop using the device if both are right");
    } else if (TextDetector.isText(chunk)) {
      throw new DeviceException(
          "the " + open + " sends text, not raw bytes",
          "check that the port is a generator's, and switch the device to binary output");
    } else if (cycles.test(chunk).isPresent()) {
      throw new DeviceException(
          "the output of the " + open + " repeats",
          "plug it in again, and stop using the device if this happens again");
    }
  }

  /** Frees the port, so that another program can use the generator between reseeds. */
  @Override
  public void rest() {
    if (line != null) {
      line.close();
      line = null;
    }
  }

  @Override
  public void close() {
    closed = true;
    rest();
  }
}
