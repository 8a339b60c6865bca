package org.aleator.testing.qcicada;

import com.sun.jna.Platform;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.aleator.testing.serial.PseudoTerminal;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Assumptions;

/**
 * A QCicada that answers on a pseudo-terminal. Its data is seeded, not secret. Thread-safe.
 *
 * <pre>{@code
 * try (SimulatedQCicada unit = SimulatedQCicada.plugIn()) {
 *   unit.settings().forEach(System::setProperty);
 *   SecureRandom random = SecureRandom.getInstance("QCicadaQRNG");
 *   unit.fault(Fault.ALTERED_DATA);
 * }
 * }</pre>
 */
public final class SimulatedQCicada implements AutoCloseable {
  // Each unit has its own number, key and data, because the driver remembers blocks JVM-wide.
  private static final AtomicInteger NUMBERS = new AtomicInteger(217);

  private final Firmware firmware = new Firmware(NUMBERS.getAndIncrement());
  private final int[] requests = new int[256];
  private final Path folder;
  private final Path link;
  private volatile boolean plugged;
  private @Nullable Thread server;

  private SimulatedQCicada() throws IOException {
    folder = Files.createTempDirectory("qcicada");
    link = folder.resolve("port");
  }

  /** Starts a healthy unit whose store is always full. On Windows it skips the calling test. */
  public static SimulatedQCicada plugIn() throws IOException {
    Assumptions.assumeFalse(Platform.isWindows(), "Windows has no pseudo-terminals");
    SimulatedQCicada unit = new SimulatedQCicada();
    unit.replug();
    return unit;
  }

  /** Returns its port: a link that exists only while the unit is plugged in. */
  public String port() {
    return link.toString();
  }

  /** Returns its serial number, such as {@code QC0000000217}. */
  public String serial() {
    return firmware.serial;
  }

  /** Returns the CA that certifies every simulated unit. */
  public Signer authority() {
    return firmware.authority;
  }

  /** Returns its own key. */
  public Signer device() {
    return firmware.device;
  }

  /** Returns the settings that select and trust it, with the shortest wait for a quiet line. */
  public Map<String, String> settings() {
    return Map.of(
        "aleator.qcicada.port",
        port(),
        "aleator.qcicada.caKey",
        authority().hex(),
        "aleator.qcicada.quiet",
        "100ms");
  }

  /** Switches to a fault, or with {@link Fault#NONE} back to health. */
  public synchronized void fault(Fault fault) {
    firmware.fault = fault;
  }

  /** Empties the store, which from now on fills at this rate. A real unit makes 12,500. */
  public synchronized void pace(int bytesPerSecond) {
    firmware.pace(bytesPerSecond);
  }

  /**
   * Takes all data from a ring buffer that is never refilled, each read starting {@code step} bytes
   * after the previous one's start. A ring of no bytes brings fresh data back.
   */
  public synchronized void goStale(int ringBytes, int step) {
    firmware.goStale(ringBytes, step);
  }

  /** Sets the status flags, which are {@code 0x01} in health, until the next reset. */
  public synchronized void flags(int flags) {
    firmware.flags = flags;
  }

  /** Reports a running start-up test in the next {@code polls} statuses. */
  public synchronized void startUp(int polls) {
    firmware.startUpPolls = polls;
  }

  /** Sets the firmware version. Signed reads need 5.13. */
  public synchronized void firmware(int major, int minor) {
    firmware.version = major << 16 | minor;
  }

  /** Sets the hardware name that it reports. */
  public synchronized void hardware(String name) {
    firmware.hardware = name;
  }

  /** Returns its twelve configuration bytes. */
  public synchronized byte[] config() {
    return firmware.config.clone();
  }

  /** Sets one configuration byte: 0 is the output mode, and 5 holds the test switches. */
  public synchronized void config(int offset, int value) {
    firmware.config[offset] = (byte) value;
  }

  /** Starts continuous mode, as a program that died would have left it. */
  public synchronized void leaveStreaming() {
    firmware.streaming = true;
  }

  /** Returns whether it is in continuous mode. */
  public synchronized boolean streaming() {
    return firmware.streaming;
  }

  /** Returns how many requests with this code it has received. */
  public synchronized int requests(int code) {
    return requests[code];
  }

  /** Returns how many requests it has received in all. */
  public synchronized int requests() {
    return Arrays.stream(requests).sum();
  }

  /** Returns how many reads asked for more than was ready. */
  public synchronized int overdrafts() {
    return firmware.overdrafts;
  }

  /** Hangs up and removes the port. */
  public void unplug() throws IOException {
    Thread serving;
    synchronized (this) {
      // The link goes first: the terminal's number may at once be given to a stranger.
      Files.deleteIfExists(link);
      plugged = false;
      firmware.streaming = false;
      serving = server;
    }
    while (serving != null && serving.isAlive()) {
      LockSupport.parkNanos(1_000_000);
    }
  }

  /** Comes back under the same port name, on a new pseudo-terminal. */
  public synchronized void replug() throws IOException {
    if (plugged) {
      throw new IllegalStateException("the unit is plugged in already");
    }
    PseudoTerminal terminal = new PseudoTerminal();
    Files.createSymbolicLink(link, terminal.path());
    plugged = true;
    server = new Thread(() -> serve(terminal), "simulated " + serial());
    server.setDaemon(true);
    server.start();
  }

  @Override
  public void close() {
    try {
      unplug();
      Files.deleteIfExists(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void serve(PseudoTerminal terminal) {
    try (terminal) {
      ByteBuffer request = ByteBuffer.allocate(16);
      while (plugged) {
        for (byte next : terminal.read(10)) {
          send(terminal, accept(request.put(next)));
        }
        byte[] stream = unasked();
        if (stream.length > 0) {
          // With no flow control, what does not fit is lost.
          terminal.write(stream);
        }
      }
    }
  }

  private synchronized byte[] accept(ByteBuffer request) {
    int code = request.get(0) & 0xff;
    if (request.position() < firmware.requestLength(code)) {
      return new byte[0];
    }
    byte[] whole = new byte[request.position()];
    request.get(0, whole).clear();
    requests[code]++;
    return firmware.answer(whole);
  }

  private synchronized byte[] unasked() {
    return firmware.unasked();
  }

  private synchronized boolean dribbles() {
    return firmware.fault == Fault.TINY_PIECES;
  }

  private void send(PseudoTerminal terminal, byte[] reply) {
    for (int sent = 0; sent < reply.length && plugged; ) {
      int end = dribbles() ? Math.min(reply.length, sent + 1 + sent % 3) : reply.length;
      sent += terminal.write(Arrays.copyOfRange(reply, sent, end));
      if (sent < reply.length) {
        LockSupport.parkNanos(200_000);
      }
    }
  }
}
