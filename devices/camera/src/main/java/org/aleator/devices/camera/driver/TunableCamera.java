package org.aleator.devices.camera.driver;

import com.github.sarxos.webcam.WebcamDevice;
import java.awt.Dimension;
import java.io.UncheckedIOException;
import org.aleator.devices.DeviceException;
import org.jspecify.annotations.Nullable;

/**
 * A device of Aleator's own drivers, which know their pixel format and set their controls. Since
 * {@link WebcamDevice} allows no checked exception, a {@link DeviceException} travels inside an
 * {@link UncheckedIOException}.
 */
public abstract class TunableCamera implements WebcamDevice {
  private final ControlTuning tuning = new ControlTuning();
  private @Nullable Dimension resolution;

  /** Returns what the operating system calls it, such as {@code /dev/video0}. */
  public abstract String path();

  /** Names the software behind it, which is what gives a virtual camera away. */
  public abstract String driver();

  /** Names the pixel format that was granted, while it is open. */
  public abstract String format();

  /** Returns its controls. */
  public final ControlTuning tuning() {
    return tuning;
  }

  @Override
  public final Dimension getResolution() {
    return resolution != null ? resolution : getResolutions()[0];
  }

  @Override
  public final void setResolution(Dimension size) {
    resolution = size;
  }

  @Override
  public final void dispose() {
    close();
  }

  /** Spells a four-character format code that is stored low byte first. */
  public static String fourcc(int code) {
    StringBuilder name = new StringBuilder();
    for (int shift = 0; shift < Integer.SIZE; shift += Byte.SIZE) {
      name.append((char) (code >> shift & 0x7f));
    }
    return name.toString().trim();
  }
}
