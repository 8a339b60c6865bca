package org.aleator.conformance.sts.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.aleator.conformance.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ChecksTest {
  /** Prime, square, odd, a power of two, and with rows or columns that need the convolution. */
  @ParameterizedTest
  @ValueSource(ints = {1000, 1009, 1024, 1089, 1155, 2 * 1033, 3 * 1039, 67 * 71})
  void spectrumAgreesWithTheDefinition(int length) {
    BitStream bits = new BitStream(Vectors.noise(length, length), length);
    double[] cos = new double[length];
    double[] sin = new double[length];
    Arrays.setAll(cos, i -> Math.cos(2 * Math.PI * i / length));
    Arrays.setAll(sin, i -> Math.sin(2 * Math.PI * i / length));
    int low = 0;
    for (int frequency = 0; frequency < length / 2; frequency++) {
      double real = 0;
      double imaginary = 0;
      for (int i = 0; i < length; i++) {
        real += (2 * bits.at(i) - 1) * cos[i * frequency % length];
        imaginary += (2 * bits.at(i) - 1) * sin[i * frequency % length];
      }
      low += Math.hypot(real, imaginary) < Math.sqrt(Math.log(20) * length) ? 1 : 0;
    }
    assertThat(new SpectralCheck(length).lowPeaks(bits)).isEqualTo(low);
  }

  @Test
  void linearComplexityHandlesExtremeBlocksSideBySide() {
    byte[] blocks = new byte[4 * 64];
    blocks[2 * 64 - 1] = 1;
    Arrays.fill(blocks, 2 * 64, 3 * 64, (byte) 0xff);
    Arrays.fill(blocks, 3 * 64, 4 * 64, (byte) 0x55);
    assertThat(
            new LinearComplexityCheck(512, true).complexities(new BitStream(blocks, 4 * 512), 0, 4))
        .containsExactly(0, 512, 1, 2);
  }

  @Test
  void longestRunIsFoundWhereverItLies() {
    LongestRunCheck test = LongestRunCheck.forStreamsOf(BitStream.STANDARD_LENGTH, false);
    for (int run = 11; run <= 17; run++) {
      CheckOutcome atTheStart = test.run(blockWithRun(0, run));
      for (int start = 9900; start + run <= 10_000; start++) {
        assertThat(test.run(blockWithRun(start, run)).pValues()).isEqualTo(atTheStart.pValues());
      }
    }
  }

  private static BitStream blockWithRun(int start, int run) {
    byte[] bytes = new byte[1250];
    for (int i = start; i < start + run; i++) {
      bytes[i / 8] |= (byte) (0x80 >> (i % 8));
    }
    return new BitStream(bytes, 10_000);
  }
}
