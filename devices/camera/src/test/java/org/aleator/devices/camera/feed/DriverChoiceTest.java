package org.aleator.devices.camera.feed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamDriver;
import java.util.List;
import org.aleator.devices.DeviceException;
import org.junit.jupiter.api.Test;

public class DriverChoiceTest {
  /** Loads, and sees no camera. */
  public static class Working implements WebcamDriver {
    @Override
    public List<WebcamDevice> getDevices() {
      return List.of();
    }

    @Override
    public boolean isThreadSafe() {
      return false;
    }
  }

  /** Has no native library for this computer. */
  public static final class Unloadable extends Working {
    public Unloadable() {
      throw new UnsatisfiedLinkError("no capture.dll\nsearched everywhere");
    }
  }

  /** Fails for a reason of its own. */
  public static final class Broken extends Working {
    public Broken() {
      throw new IllegalStateException("no licence");
    }
  }

  @Test
  void constructorsOwnFailureIsShown() {
    assertThatThrownBy(() -> DriverChoice.devices(List.of(Broken.class)))
        .hasMessageContaining("no licence");
  }

  @Test
  void lastResortIsUsedWhenTheFirstChoiceCannotLoad() throws DeviceException {
    assertThat(DriverChoice.devices(List.of(Unloadable.class, Working.class))).isEmpty();
    assertThatThrownBy(() -> DriverChoice.devices(List.of(Unloadable.class, Unloadable.class)))
        .hasMessageContainingAll("did not load", "no capture.dll)", "aleator.camera.driver");
  }
}
