package org.aleator.devices.qcicada;

import java.io.InputStream;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.aleator.devices.serial.Waiting;

/**
 * Drives one Crypta Labs QCicada, whose port it holds exclusively until it is closed.
 *
 * <pre>{@code
 * try (QCicada unit = QCicada.open("/dev/ttyUSB0")) {
 *   Trust trust = Trust.certifiedBy(VerifyingKey.of("ca.pem"));
 *   byte[] bytes = unit.verifiedStream(trust).readNBytes(4096);
 * }
 * }</pre>
 *
 * <p>It is thread-safe, and waits until the unit has the bytes ready. Each command, and each block
 * of a long read, may take {@code aleator.timeout}. A call that fails throws
 * {@link DeviceException}, and the next call reconnects to the same unit if it must. For keys use
 * {@code SecureRandom.getInstance("QCicadaQRNG")}, which also mixes in the operating system's
 * entropy.
 */
public final class QCicada implements AutoCloseable {
  /** The size of the unit's store, and so of the largest signed read. */
  public static final int LARGEST_READ = 13_440;

  private static final Duration REBOOT_POLL = Duration.ofMillis(200);

  private final Connection connection;
  private final Duration timeout;
  private volatile Identity identity;

  private record Identity(String port, Info info) {
    static Identity of(Session session) {
      return new Identity(session.link().port(), session.info());
    }
  }

  QCicada(Settings settings, Locator.Ports ports) throws DeviceException {
    timeout = settings.timeout();
    connection = new Connection(new Locator(settings, ports));
    identity = connection.call(Deadline.after(timeout), (unit, deadline) -> Identity.of(unit));
  }

  /** Opens the unit on a port, such as {@code /dev/ttyUSB0} or {@code COM3}. */
  public static QCicada open(String port) throws DeviceException {
    return open(systemTimes().with(Locator.PORT, port));
  }

  /** Finds and opens the unit that has a serial number, by probing the likely ports. */
  public static QCicada openSerial(String serial) throws DeviceException {
    return open(systemTimes().with(Locator.SERIAL, serial));
  }

  /** The JVM's times apply to a unit that the caller names, and its choice of a unit does not. */
  private static Settings systemTimes() {
    Settings times = Settings.defaults();
    for (String name : List.of("aleator.timeout", Locator.QUIET)) {
      times = times.with(name, Settings.system().text(name).orElse(""));
    }
    return times;
  }

  /**
   * Opens the unit that {@code aleator.qcicada.port} and {@code aleator.qcicada.serial} select. The
   * port {@code auto}, or a serial number without a port, probes the likely ports. With neither
   * setting it fails, and writes to no port.
   *
   * @throws IllegalArgumentException if a setting has a bad value
   */
  public static QCicada open(Settings settings) throws DeviceException {
    return new QCicada(settings, Port::list);
  }

  /**
   * Asks who is on the port that the settings name, or else on every {@linkplain Port#likely likely
   * port}. It sends each of them two bytes, which another kind of device may misunderstand.
   */
  public static List<Probe> probe(Settings settings) throws DeviceException {
    return new Locator(settings, Port::list).probe(settings.timeout());
  }

  /** Returns the port where the unit was last found. */
  public String port() {
    return identity.port();
  }

  /** Returns what the unit said of itself when it was last connected to. */
  public Info info() {
    return identity.info();
  }

  /** Asks for its health flags and ready count. Faults are returned, not thrown. */
  public Status status() throws DeviceException {
    return call(Session::status);
  }

  /** Asks for its counters. */
  public Statistics statistics() throws DeviceException {
    return call(Session::statistics);
  }

  /** Asks for its configuration. */
  public Config config() throws DeviceException {
    return call(Session::config);
  }

  /** Writes a configuration, reads it back, and empties the store if the output mode changed. */
  public void configure(Config config) throws DeviceException {
    connection.run(deadline(), (unit, deadline) -> unit.configure(config, deadline));
  }

  /** Returns {@code count} bytes as {@link #fill} gives them. */
  public byte[] read(int count) throws DeviceException {
    checkCount(count, 0, Integer.MAX_VALUE);
    byte[] bytes = new byte[count];
    fill(bytes);
    return bytes;
  }

  /**
   * Fills an array of any size by one-shot reads, in the present output mode. The unit's health
   * flags are checked; the data is not. After a failure the array holds zeros.
   */
  public void fill(byte[] destination) throws DeviceException {
    try {
      for (int filled = 0; filled < destination.length; ) {
        byte[] block = oneShot(Math.min(Verifier.BLOCK_BYTES, destination.length - filled));
        System.arraycopy(block, 0, destination, filled, block.length);
        filled += block.length;
      }
    } catch (DeviceException e) {
      Arrays.fill(destination, (byte) 0);
      throw e;
    }
  }

  /** Returns an endless stream of what {@link #fill} gives. Closing it leaves the unit open. */
  public InputStream inputStream() {
    return new UnitStream(this::oneShot, () -> {});
  }

  /**
   * Returns an endless stream of signed reads. Each byte comes from a unit in its
   * {@linkplain Config#secured secured configuration}, under a trusted signature, and has passed
   * the host's health tests and its check for repeats. Closing it leaves the unit open.
   */
  public InputStream verifiedStream(Trust trust) {
    Verifier verifier = new Verifier(Objects.requireNonNull(trust, "trust"));
    return new UnitStream(wanted -> call(verifier::next), () -> {});
  }

  /**
   * Starts continuous mode, which lasts until the stream is closed or {@link #stop} ends it. Other
   * commands throw {@link IllegalStateException} meanwhile. The data has no signature, a slow
   * reader loses some unnoticed, and health flags are seen only at the start and the end.
   */
  public InputStream continuousStream() throws DeviceException {
    Object stream = connection.startStream(deadline());
    return new UnitStream(
        wanted -> connection.readStream(stream, deadline()),
        () -> connection.stopStream(stream, deadline()));
  }

  /** Ends continuous mode, if it is on, and fails if the unit then reports a fault. */
  public void stop() throws DeviceException {
    connection.stopStream(null, deadline());
  }

  /** Reads 1 to {@link #LARGEST_READ} bytes with their signature, and does not check it. */
  public SignedBlock signedRead(int count) throws DeviceException {
    checkCount(count, 1, LARGEST_READ);
    return call((unit, deadline) -> unit.signedRead(count, deadline));
  }

  /** Asks for the key that the unit claims. Alone it authenticates nothing. */
  public VerifyingKey deviceKey() throws DeviceException {
    return call(Session::deviceKey);
  }

  /** Asks for the CA's 64-byte signature, which {@link VerifyingKey#certifies} checks. */
  public byte[] certificate() throws DeviceException {
    return call(Session::certificate);
  }

  /** Returns the unit's key if {@code trust} accepts it, checking the certificate if it must. */
  public VerifyingKey trustedKey(Trust trust) throws DeviceException {
    return call(trust::admit);
  }

  /** Zeroes the statistics, reruns the start-up test and waits for it to pass. */
  public void reset() throws DeviceException {
    connection.run(deadline(), Session::reset);
  }

  /** Restarts the firmware, and waits for the unit to come back healthy. */
  public void reboot() throws DeviceException {
    connection.run(deadline(), (unit, deadline) -> unit.link().reboot());
    Deadline deadline = deadline();
    while (true) {
      try {
        call(deadline, Session::status);
        break;
      } catch (DeviceException away) {
        if (connection.isClosed()) {
          throw away;
        } else if (!Waiting.beforeRetry(Port.QCICADA, REBOOT_POLL, deadline)) {
          throw new DeviceException(
              "after the reboot, " + away.problem(), "plug the QCicada in again", away);
        }
      }
    }
    connection.run(deadline, (unit, limit) -> unit.awaitReady(0, limit));
  }

  /** Stops continuous mode, frees the port and ends any call that another thread is waiting in. */
  @Override
  public void close() {
    connection.close();
  }

  @Override
  public String toString() {
    return "QCicada " + info().serial() + " on " + port();
  }

  private byte[] oneShot(int count) throws DeviceException {
    return call((unit, deadline) -> unit.oneShot(count, deadline));
  }

  private <T> T call(Connection.Call<T> call) throws DeviceException {
    return call(deadline(), call);
  }

  private <T> T call(Deadline deadline, Connection.Call<T> call) throws DeviceException {
    return connection.call(deadline, (unit, limit) -> {
      identity = Identity.of(unit);
      return call.apply(unit, limit);
    });
  }

  private Deadline deadline() {
    return Deadline.after(timeout);
  }

  private static void checkCount(int count, int least, int most) {
    if (count < least || count > most) {
      throw new IllegalArgumentException(
          "count must lie in [" + least + ", " + most + "], but was " + count);
    }
  }
}
