package org.aleator.devices.setting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.aleator.devices.Settings;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SettingTest {
  private static final String NAME = "aleator.some.setting";

  private static Setting of(String value) {
    return Setting.of(Settings.defaults().with(NAME, value), NAME);
  }

  @ParameterizedTest
  @CsvSource({"250ms, PT0.25S", "' 10 S ', PT10S", "5m, PT5M", "2h, PT2H", "365d, P365D", "'', P1D"
  })
  void readsTimes(String text, Duration expected) {
    assertThat(of(text).duration(Duration.ofDays(1))).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1",
    "64KiB, 65536",
    "3 mib, 3145728",
    "4GiB, 4294967296",
    "1024TiB, 1125899906842624"
  })
  void readsSizes(String text, long expected) {
    assertThat(of(text).size(0)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "0s", "-1s", "1.5s", "366d", "1025TiB", "1GB", "16777217TiB", "yes"})
  void badValueIsNamed(String text) {
    Setting setting = of(text);
    List<Runnable> readers =
        List.of(() -> setting.duration(Duration.ZERO), () -> setting.size(0), setting::flag);
    for (Runnable reader : readers) {
      assertThatIllegalArgumentException()
          .isThrownBy(reader::run)
          .withMessageContainingAll(NAME, "'" + text + "'");
    }
  }

  private static void fuzz(List<String> samples, Consumer<Setting> reader) {
    new Fuzz(
            error -> error.getClass() == IllegalArgumentException.class
                && error.getMessage().startsWith(NAME + " must be "),
            2_000)
        .text(samples, text -> reader.accept(of(text)));
  }

  @Test
  void anyTextGivesAValueInRangeOrTheDocumentedError() {
    fuzz(
        List.of("250ms", "10 S", "5m", "2h", "365d"),
        setting -> assertThat(setting.duration(Duration.ofDays(1)))
            .isBetween(Duration.ofMillis(1), Duration.ofDays(365)));
    fuzz(
        List.of("4096", "64KiB", "3 mib", "1024TiB"),
        setting -> assertThat(setting.size(1)).isBetween(1L, 1L << 50));
    fuzz(
        List.of("true", "FALSE"),
        setting -> assertThat(setting.text().toLowerCase(Locale.ROOT))
            .isIn("", String.valueOf(setting.flag())));
  }
}
