package org.aleator.devices.serial.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import org.aleator.devices.Device;
import org.aleator.devices.Settings;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialSettingsTest {
  @ParameterizedTest
  @CsvSource({
    "profile, infnoise",
    "baud, 0",
    "baud, 115.2k",
    "baud, 99999999999",
    "credit, 0",
    "credit, 8.1",
    "credit, NaN",
    "credit, '2,5'",
    "start, go\\",
    "start, \\xg0",
    "start, \\q",
    "start, \u00e9"
  })
  void badValueNamesItsSetting(String name, String value) {
    Settings settings = Settings.defaults().with("aleator.serial." + name, value);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Device.SERIAL.source(settings))
        .withMessageContainingAll("aleator.serial." + name + " must be", value);
  }

  private static SerialSettings starting(String command) {
    return SerialSettings.of(Settings.defaults().with("aleator.serial.start", command));
  }

  @Test
  void commandIsUnescapedOnceAndLimitedTo256Bytes() {
    assertThat(starting("a b\\x00\\xFe\\\\n\\r\\n").start()).hasValue("a b\0\u00fe\\n\r\n");
    assertThat(starting("\\n".repeat(256)).start()).hasValue("\n".repeat(256));
    assertThatIllegalArgumentException().isThrownBy(() -> starting("a".repeat(257)));
  }

  @ParameterizedTest
  @CsvSource({"profile, onerng", "baud, 115200", "credit, 0.5", "start, cmd0\\n\\xfe\\\\"})
  void damagedValueIsReadOrRefused(String name, String value) {
    Fuzz.refusedWith(IllegalArgumentException.class)
        .tries(300)
        .text(
            List.of(value),
            text -> SerialSettings.of(Settings.defaults().with("aleator.serial." + name, text)));
  }
}
