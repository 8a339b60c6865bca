package org.aleator.devices.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.sarxos.webcam.WebcamDevice;
import com.github.sarxos.webcam.WebcamDriver;
import java.util.ArrayList;
import java.util.List;
import org.aleator.devices.DeviceException;
import org.aleator.devices.Settings;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

public class SelectionTest {
  private static final List<WebcamDevice> PLUGGED_IN = new ArrayList<>();
  private static final Settings SETTINGS =
      Settings.defaults().with("aleator.camera.driver", Driver.class.getName());

  /** An application's own driver. */
  public static final class Driver implements WebcamDriver {
    @Override
    public List<WebcamDevice> getDevices() {
      return PLUGGED_IN;
    }

    @Override
    public boolean isThreadSafe() {
      return false;
    }
  }

  @BeforeEach
  void plugIn() {
    PLUGGED_IN.clear();
    for (String name : List.of("OBS Virtual Camera", "Front Camera", "Front Camera IR")) {
      FakeWebcam camera = FakeWebcam.covered();
      camera.name = name;
      PLUGGED_IN.add(camera);
    }
  }

  private static String use(String setting, String value) throws DeviceException {
    try (CameraSource source = new CameraSource(SETTINGS.with(setting, value))) {
      Sources.read(source, 1);
      return source.description();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "'', Front Camera",
    "2, Front Camera IR",
    "front camera, Front Camera",
    "a ir, Front Camera IR"
  })
  void picksByIndexOrNameAndOtherwiseTheFirstRealCamera(String value, String name)
      throws DeviceException {
    assertThat(use("aleator.camera.device", value)).contains("'" + name + "'");
  }

  @ParameterizedTest
  @CsvSource({"3, no camera matches", "/dev/video9, no camera matches", "front, several cameras"})
  void badChoiceListsTheCameras(String value, String problem) {
    assertThatThrownBy(() -> use("aleator.camera.device", value))
        .hasMessageContainingAll(problem, "aleator.camera.device", "1 ('Front Camera')");
  }

  @ParameterizedTest
  @CsvSource({"'', 320", "MAX, 1920"})
  void picksTheLowestUsefulResolutionOrTheHighest(String value, int width) throws DeviceException {
    use("aleator.camera.resolution", value);
    assertThat(PLUGGED_IN.get(1).getResolution().width).isEqualTo(width);
  }

  @Test
  void cameraPluggedInLaterIsFound() throws DeviceException {
    PLUGGED_IN.clear();
    try (CameraSource source = new CameraSource(SETTINGS)) {
      assertThatThrownBy(() -> Sources.read(source, 1))
          .hasMessage("no camera was found; plug one in and cover its lens");
      plugIn();
      assertThat(Sources.read(source, 32)).isNotEqualTo(new byte[32]);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "aleator.camera.resolution, huge",
    "aleator.camera.driver, directshow",
    "aleator.camera.driver, java.lang.String",
    "aleator.camera.driver, com.github.sarxos.webcam.WebcamDriver",
    "aleator.camera.device, replay:",
    "aleator.allowTestSources, yes"
  })
  void badSettingIsNamed(String setting, String value) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new CameraSource(SETTINGS.with(setting, value)))
        .withMessageStartingWith(setting + " must be");
  }
}
