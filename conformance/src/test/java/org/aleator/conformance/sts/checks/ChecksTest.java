package org.aleator.conformance.sts.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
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

  /** Expected values are from Massey's algorithm as he wrote it, on one block at a time. */
  @ParameterizedTest
  @ValueSource(ints = {500, 511, 513})
  void linearComplexitiesAreThoseOfThePlainAlgorithm(int block) {
    BitStream bits = new BitStream(Vectors.noise(block, 8 * block), 64 * block);
    int[] complexities = new LinearComplexityCheck(block, true).complexities(bits, 0, 64);
    for (int lane = 0; lane < 64; lane += 9) {
      BigInteger connection = BigInteger.ONE;
      BigInteger correction = BigInteger.ONE;
      BigInteger recent = BigInteger.ZERO;
      int complexity = 0;
      for (int n = 0; n < block; n++) {
        recent = recent.shiftLeft(1).add(BigInteger.valueOf(bits.at(lane * block + n)));
        correction = correction.shiftLeft(1);
        if (connection.and(recent).bitCount() % 2 == 1) {
          BigInteger old = connection;
          connection = connection.xor(correction);
          if (2 * complexity <= n) {
            complexity = n + 1 - complexity;
            correction = old;
          }
        }
      }
      assertThat(complexities[lane]).isEqualTo(complexity);
    }
  }

  /**
   * Stretches that are counted in groups, with every kind of remainder, and one that is too short.
   */
  @ParameterizedTest
  @ValueSource(ints = {100, 4098, 4099, 4130, 5003})
  void patternCountsAreThoseOfReadingEachWindow(int count) {
    BitStream bits = new BitStream(Vectors.noise(count, 700), 5600);
    int[] expected = new int[8];
    for (int start = 5; start + 3 <= 5 + count; start++) {
      expected[4 * bits.at(start) + 2 * bits.at(start + 1) + bits.at(start + 2)]++;
    }
    assertThat(bits.patterns(5, count, 3)).isEqualTo(expected);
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
