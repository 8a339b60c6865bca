package org.aleator.conformance.sts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import org.aleator.conformance.Vectors;
import org.aleator.conformance.input.Input;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RepeatSearchTest {
  /**
   * The copy starts with a stream, in the middle of one, within the only one, and with a short one.
   */
  @ParameterizedTest
  @CsvSource({"8000, 8000", "8003, 8000", "1001, 16016", "25, 100"})
  void captureSavedTwiceFails(int bytes, int length) throws IOException {
    Sts suite = Sts.standard().withLength(length);
    byte[] once = Vectors.noise(1, bytes);
    StsReport report =
        suite.judge(Input.of(ByteBuffer.allocate(2 * bytes).put(once).put(once).array()));
    assertThat(report.repetition()).isPresent();
    assertThat(report.passed()).isFalse();
    assertThat(suite.judge(Input.of(Vectors.noise(1, 2 * bytes))).repetition()).isEmpty();
  }

  @Test
  void copyIsStillFoundAfterTheLandmarksWereThinned() {
    RepeatSearch search = new RepeatSearch();
    for (int seed = 1; seed <= 80; seed++) {
      search.add(Vectors.noise(seed, 125_000), 1_000_000);
    }
    assertThat(search.found()).isEmpty();
    search.add(Arrays.copyOfRange(Vectors.noise(2, 125_000), 7, 100_007), 800_000);
    assertThat(search.found()).hasValue("stream 81 repeats data of stream 2");
  }
}
