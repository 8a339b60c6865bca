package org.aleator.devices.health;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HealthTestsTest {
  /** Computed apart from this code, from the formulas of SP 800-90B. 513 never fires. */
  @ParameterizedTest
  @CsvSource({
    "2, 20, 11, 177", "2, 30, 16, 190", "2, 40, 21, 201",
    "1, 20, 21, 311", "1, 30, 31, 325", "1, 40, 41, 336",
    "0.5, 20, 41, 410", "0.5, 30, 61, 422", "0.5, 40, 81, 432",
    "0.25, 20, 81, 468", "0.25, 30, 121, 477", "0.25, 40, 161, 483",
    "0.1, 20, 201, 502", "0.1, 30, 301, 507", "0.1, 40, 401, 510",
    "0.05, 20, 401, 511", "0.05, 30, 601, 513", "0.05, 40, 801, 513"
  })
  void cutoffsMatchTheTable(double minEntropy, int exponent, int repetition, int proportion) {
    assertThat(Cutoffs.repetition(minEntropy, exponent)).isEqualTo(repetition);
    assertThat(Cutoffs.proportion(minEntropy, exponent, 512)).isEqualTo(proportion);
  }

  @Test
  void runFailsExactlyAtItsCutoffAcrossCallsAndForGood() {
    HealthTests tests = new HealthTests(2);
    assertThat(tests.test(new byte[20], 0, 20)).isEmpty();
    assertThat(tests.test(new byte[] {9, 0}, 1, 1).orElseThrow()).contains("21 equal samples");
    assertThat(tests.test(noise(2000), 0, 2000)).isPresent();
    assertThat(tests.startedUp()).isFalse();
  }

  @Test
  void proportionFailsExactlyAtItsCutoffAndStartsAfreshInEachWindow() {
    HealthTests tests = new HealthTests(2);
    assertThat(window(tests, 200)).isEmpty();
    assertThat(window(tests, 200)).isEmpty();
    assertThat(window(tests, 201).orElseThrow()).contains("201 equal samples among 512");
  }

  /** Tests a window that opens with 0 and has so many of them, in no long run. */
  private static Optional<String> window(HealthTests tests, int zeros) {
    byte[] samples = new byte[512];
    for (int i = 0; i < samples.length; i++) {
      samples[i] = (byte) (i % 2 == 0 && i / 2 < zeros ? 0 : 1 + i % 7);
    }
    return tests.test(samples, 0, samples.length);
  }

  @Test
  void startUpTakes1024SamplesAndGoodNoiseKeepsPassing() {
    byte[] noise = noise(1_000_000);
    HealthTests tests = new HealthTests(8);
    tests.test(noise, 0, 1023);
    assertThat(tests.startedUp()).isFalse();
    tests.test(noise, 1023, 1);
    assertThat(tests.startedUp()).isTrue();
    assertThat(tests.test(noise, 1024, noise.length - 1024)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, 8.1, Double.NaN})
  void impossibleClaimIsRefused(double minEntropy) {
    assertThatIllegalArgumentException().isThrownBy(() -> new HealthTests(minEntropy));
  }

  private static byte[] noise(int length) {
    byte[] bytes = new byte[length];
    new Random(1).nextBytes(bytes);
    return bytes;
  }
}
