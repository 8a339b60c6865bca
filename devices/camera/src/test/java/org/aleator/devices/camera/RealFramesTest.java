package org.aleator.devices.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.HashSet;
import java.util.HexFormat;
import java.util.Set;
import org.aleator.devices.DeviceException;
import org.aleator.testing.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealFramesTest {
  @ParameterizedTest
  @CsvSource({"emva-ccd-12bit, 16", "emva-cmos-8bit, 20"})
  void everyDarkPairGivesOneBlockAcrossRests(String set, int pairs) throws DeviceException {
    try (CameraSource source = Sources.replay(ReferenceData.path("data/camera/" + set + "/dark"))) {
      Set<String> blocks = new HashSet<>();
      for (int i = 0; i < pairs; i++) {
        blocks.add(HexFormat.of().formatHex(Sources.read(source, 32)));
        source.rest();
      }
      assertThat(blocks).hasSize(pairs);
      assertThatThrownBy(() -> Sources.read(source, 1)).hasMessageContaining("run out of frames");
    }
  }

  @Test
  void litSensorIsToldToCoverTheLens() {
    try (CameraSource source =
        Sources.replay(ReferenceData.path("data/camera/emva-cmos-8bit/lit"))) {
      assertThatThrownBy(() -> Sources.read(source, 1))
          .hasMessage("the camera sees light (mean level 130 of 255); cover the lens");
    }
  }
}
