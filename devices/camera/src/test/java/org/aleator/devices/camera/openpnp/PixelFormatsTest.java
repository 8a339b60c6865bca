package org.aleator.devices.camera.openpnp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.aleator.devices.DeviceException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What Linux decodes is from linux/platformstream.cpp of openpnp-capture 0.0.28. */
class PixelFormatsTest {
  @Test
  void linuxIsAskedOnlyForWhatTheLibraryDecodes() throws DeviceException {
    List<String> offered = List.of("MJPG", "NV12", "YUYV", "UYVY", "GREY", "YU12", "RGB3");
    assertThat(PixelFormats.usable("Desk", offered, true)).containsExactly("YUYV", "RGB3");
    assertThat(PixelFormats.usable("Desk", offered, false)).isEqualTo(offered.subList(1, 7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"NV12", "UYVY", "GREY", "YU12", "YV12"})
  void formatThatLinuxCannotDecodeNamesTheOtherDriver(String format) {
    assertThatThrownBy(() -> PixelFormats.usable("Desk", List.of("MJPG", format), true))
        .hasMessageContainingAll("cannot decode", format, "aleator.camera.driver=v4l2");
  }

  @Test
  void compressedFormatsAreRefused() {
    assertThatThrownBy(() -> PixelFormats.usable("Desk", List.of("MJPG", "H264"), false))
        .hasMessageContainingAll("are compressed", "Desk offers only [MJPG, H264]");
  }

  @Test
  void codesAreSpeltInEitherByteOrder() {
    assertThat(PixelFormats.name(0x56595559)).isEqualTo("YUYV");
    assertThat(PixelFormats.name(0x34323076)).isEqualTo("420v");
    assertThat(PixelFormats.name(0x47504a4d)).isEqualTo("MJPG");
  }
}
