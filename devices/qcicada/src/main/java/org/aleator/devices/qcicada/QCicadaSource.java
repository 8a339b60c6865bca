package org.aleator.devices.qcicada;

import java.util.Arrays;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.EntropySource;
import org.aleator.devices.Settings;
import org.aleator.devices.health.Conditioner;

/**
 * The entropy behind {@code QCicadaQRNG}: verified signed reads, hashed with SHA-256.
 *
 * <pre>{@code
 * try (EntropySource source = new QCicadaSource(Settings.system())) {
 *   source.read(seed, Deadline.after(Duration.ofSeconds(10)));
 * }
 * }</pre>
 */
public final class QCicadaSource implements EntropySource {
  /** Half of what conditioned output should hold, because no signature vouches for quality. */
  private static final int BITS_PER_BYTE = 4;

  private static final int BYTES_PER_HASH = Conditioner.BITS_PER_BLOCK / BITS_PER_BYTE;

  private final Trust trust;
  private final Verifier verifier;
  private final Locator locator;
  private final Connection connection;
  private volatile String origin = "QCicada";

  /**
   * Checks the {@code aleator.qcicada.*} settings and reads the key files. It touches no port.
   *
   * @throws IllegalArgumentException if a setting has a bad value
   */
  public QCicadaSource(Settings settings) {
    trust = Trust.of(settings);
    verifier = new Verifier(trust);
    locator = new Locator(settings, Port::list);
    connection = new Connection(locator);
  }

  @Override
  public String description() {
    return origin + " (" + trust + ")";
  }

  @Override
  public void read(byte[] destination, Deadline deadline) throws DeviceException {
    try {
      connection.run(deadline, (unit, limit) -> fill(destination, unit, limit));
    } catch (DeviceException e) {
      Arrays.fill(destination, (byte) 0);
      // The cure is often a command that needs the port, or a spare unit.
      connection.rest();
      locator.forget();
      throw e;
    }
  }

  private void fill(byte[] destination, Session unit, Deadline deadline) throws DeviceException {
    origin = unit.toString();
    Conditioner conditioner = new Conditioner();
    for (int filled = 0; filled < destination.length; ) {
      if (filled > 0 && deadline.passed()) {
        throw new DeviceException(
            unit + " gave only " + filled + " of " + destination.length + " bytes in " + deadline,
            "request fewer bytes, or raise aleator.timeout");
      }
      byte[] block = verifier.next(unit, deadline);
      for (int used = 0;
          used + BYTES_PER_HASH <= block.length && filled < destination.length;
          used += BYTES_PER_HASH) {
        conditioner.add(block, used, BYTES_PER_HASH, BYTES_PER_HASH * BITS_PER_BYTE);
        filled += conditioner.emit(destination, filled);
      }
      Arrays.fill(block, (byte) 0);
    }
  }

  /** Frees the port, so that another program can use the unit between reseeds. */
  @Override
  public void rest() {
    connection.rest();
  }

  @Override
  public void close() {
    connection.close();
  }
}
