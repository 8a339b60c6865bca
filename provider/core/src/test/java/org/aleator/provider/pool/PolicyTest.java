package org.aleator.provider.pool;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.aleator.devices.Settings;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PolicyTest {
  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      aleator.drbg            | HMAC_DRBG
      aleator.cloneCheck      | false
      aleator.timeout         | 1500ms
      aleator.reseed.interval | 60s
      aleator.reseed.maxAge   | 10m
      aleator.reseed.bytes    | 1048576
      """)
  void fuzzedSettingGivesAUsablePolicyOrAnErrorThatNamesIt(String name, String sample) {
    new Fuzz(
            e ->
                e.getClass() == IllegalArgumentException.class && e.getMessage().contains(name),
            2_000)
        .text(List.of(sample), value -> {
          Policy policy = Policy.of(Settings.defaults().with(name, value));
          assertThat(List.of(
                  policy.timeout().toNanos(),
                  policy.interval().toNanos(),
                  policy.maxAge().toNanos(),
                  policy.volume()))
              .allMatch(amount -> amount > 0);
        });
  }
}
