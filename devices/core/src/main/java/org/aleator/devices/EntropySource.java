package org.aleator.devices;

/**
 * A device's tested and conditioned entropy.
 *
 * <pre>{@code
 * try (EntropySource camera = Device.CAMERA.source(Settings.system())) {
 *   camera.read(seed, Deadline.after(Duration.ofSeconds(10)));
 * }
 * }</pre>
 *
 * <p>Making a source checks its settings and does no I/O. One thread at a time may use it.
 */
public interface EntropySource extends AutoCloseable {
  /**
   * Names the real origin of the bytes, and discloses a replay, a virtual device or missing
   * authentication. It does no I/O, may be called from any thread, and may say more once a read has
   * identified the device.
   */
  String description();

  /**
   * Fills {@code destination} with fresh bytes, each credited with eight bits of entropy. It opens
   * the device and runs the start-up tests when it must, so a read after a failure recovers once
   * the device is back.
   *
   * @throws DeviceException if the device fails, the deadline passes or the source is closed;
   *     {@code destination} must then not be used
   */
  void read(byte[] destination, Deadline deadline) throws DeviceException;

  /**
   * Says that no read is expected soon. A device that other programs want, or that shows a light
   * while open, is let go until the next read.
   */
  default void rest() {}

  /** Lets go of the device for good. */
  @Override
  void close();
}
