package org.aleator.devices.camera;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.EntropySource;
import org.aleator.devices.Settings;
import org.aleator.testing.camera.Film;

/** Shorthand for making and reading camera sources. */
final class Sources {
  static final Settings TESTING = Settings.defaults().with("aleator.allowTestSources", "true");

  private Sources() {}

  static Settings replaying(Path folder) {
    return TESTING.with("aleator.camera.device", "replay:" + folder);
  }

  static CameraSource replay(Path folder) {
    return new CameraSource(replaying(folder));
  }

  static CameraSource live(FakeWebcam device) {
    return new CameraSource(Settings.defaults(), device);
  }

  /** Reads from a live camera that shows the film. */
  static byte[] read(Film film, int length) throws DeviceException {
    try (CameraSource source = live(FakeWebcam.showing(film))) {
      return read(source, length);
    }
  }

  /** Reads on a clock that gains a tenth of a second each time it is looked at. */
  static byte[] read(EntropySource source, int length) throws DeviceException {
    AtomicLong now = new AtomicLong();
    byte[] bytes = new byte[length];
    source.read(bytes, Deadline.after(Duration.ofMinutes(5), () -> now.addAndGet(100_000_000)));
    return bytes;
  }
}
