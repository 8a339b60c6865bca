package org.aleator.devices;

import java.util.ServiceLoader;
import org.aleator.devices.blocking.BlockingSource;
import org.aleator.devices.hwrng.HwRngReader;
import org.aleator.devices.spi.CameraSourceFactory;
import org.aleator.devices.spi.QCicadaSourceFactory;
import org.aleator.devices.spi.SerialSourceFactory;
import org.aleator.devices.spi.SourceFactory;
import org.aleator.devices.token.TokenReader;

/**
 * The kinds of entropy device.
 *
 * <pre>{@code
 * EntropySource source = Device.HWRNG.source(Settings.system());
 * }</pre>
 */
public enum Device {
  /** The sensor noise of a covered camera. */
  CAMERA("camera", "CameraTRNG"),
  /** A Crypta Labs QCicada, by signed reads. */
  QCICADA("qcicada", "QCicadaQRNG"),
  /** The Linux kernel's hardware generator. */
  HWRNG("hwrng", "HwRNG"),
  /** A generator that streams raw bytes over a serial port, such as a TrueRNG or a OneRNG. */
  SERIAL("serial", "SerialTRNG"),
  /** Another provider's {@code SecureRandom}, such as a PKCS#11 token's. */
  TOKEN("token", "TokenRNG");

  private final String id;
  private final String algorithm;

  Device(String id, String algorithm) {
    this.id = id;
    this.algorithm = algorithm;
  }

  /** Returns its name in {@code aleator.sources}; its settings start with {@code aleator.ID.}. */
  public String id() {
    return id;
  }

  /** Returns the name of the {@code SecureRandom} algorithm that stands on it. */
  public String algorithm() {
    return algorithm;
  }

  /**
   * Returns a source for the device that the settings select, without touching it yet. If the jar
   * with its driver is absent, each read fails and names the artifact to add.
   *
   * @throws IllegalArgumentException if a setting has a bad value
   */
  public EntropySource source(Settings settings) {
    return switch (this) {
      case CAMERA -> fromDriver(CameraSourceFactory.class, settings);
      case QCICADA -> fromDriver(QCicadaSourceFactory.class, settings);
      case HWRNG -> new BlockingSource(this, new HwRngReader(settings));
      case SERIAL -> fromDriver(SerialSourceFactory.class, settings);
      case TOKEN -> new BlockingSource(this, new TokenReader(settings));
    };
  }

  private EntropySource fromDriver(Class<? extends SourceFactory> service, Settings settings) {
    return ServiceLoader.load(service, Device.class.getClassLoader())
        .findFirst()
        .map(driver -> driver.source(settings))
        .orElseGet(() -> new MissingDriver(this));
  }
}
