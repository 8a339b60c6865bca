package org.aleator.conformance.sts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import org.aleator.conformance.Vectors;
import org.aleator.conformance.input.Input;
import org.aleator.conformance.statistics.Tails;
import org.aleator.conformance.sts.checks.BitStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StsTest {
  private static final int STREAM_BYTES = Sts.STANDARD_LENGTH / 8;

  @Test
  void bitsOfEPassDespiteFourLowPValues() throws IOException {
    StsReport report = Sts.standard().judge(Input.of(Vectors.e()));
    assertThat(report.rows()).filteredOn(row -> row.passes() == 0).hasSize(4);
    assertThat(report.passed()).isTrue();
  }

  @Test
  void xorshift32FailsTheRankTest() throws IOException {
    int[] x = {1};
    assertThat(failing(words(32, () -> {
          x[0] ^= x[0] << 13;
          x[0] ^= x[0] >>> 17;
          x[0] ^= x[0] << 5;
          return x[0];
        })))
        .contains(StsCheck.RANK);
  }

  @Test
  void shortLinearCongruentialGeneratorFails() throws IOException {
    int[] x = {1};
    assertThat(failing(words(16, () -> x[0] = (25_173 * x[0] + 13_849) & 0xffff)))
        .contains(StsCheck.FFT);
  }

  @Test
  void halfAPercentOfBiasFails() throws IOException {
    Random random = new Random(1);
    assertThat(failing(words(1, () -> random.nextDouble() < 0.505 ? 1 : 0)))
        .contains(StsCheck.FREQUENCY);
  }

  @ParameterizedTest
  @ValueSource(ints = {0x00, 0xff, 0x55, 0x01})
  void repeatedByteFails(int value) throws IOException {
    byte[] bytes = new byte[STREAM_BYTES];
    Arrays.fill(bytes, (byte) value);
    assertThat(failing(bytes)).contains(StsCheck.SERIAL, StsCheck.LINEAR_COMPLEXITY);
  }

  @Test
  void oneDeadStreamAmongManyFails() throws IOException {
    byte[] bytes = Vectors.noise(2, 200_000);
    Sts suite = Sts.standard().withLength(8000);
    assertThat(suite.judge(Input.of(bytes)).passed()).isTrue();
    Arrays.fill(bytes, 77_000, 78_000, (byte) 0);
    assertThat(suite.judge(Input.of(bytes)).passed()).isFalse();
  }

  @Test
  void biasTooSlightForOneStreamFailsOverMany() throws IOException {
    Random random = new Random(3);
    byte[] bytes = words(1, () -> random.nextDouble() < 0.51 ? 1 : 0);
    assertThat(Sts.standard().withLength(5000).judge(Input.of(bytes)).summary())
        .contains("Frequency: p is below 0.01 in");
  }

  @Test
  void oneGoodStreamRepeatedFails() throws IOException {
    byte[] stream = Vectors.noise(4, 5000);
    byte[] bytes = new byte[10 * stream.length];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = stream[i % stream.length];
    }
    assertThat(Sts.standard().withLength(40_000).judge(Input.of(bytes)).summary())
        .contains("far from uniform");
  }

  /** Their p-values take few values, so NIST's uniformity rule is sure to flag them. */
  @ParameterizedTest
  @ValueSource(ints = {100, 1000})
  void manyShortGoodStreamsPass(int length) throws IOException {
    StsReport report =
        Sts.standard().withLength(length).judge(Input.of(new SplittableRandom(5), 2500L * length));
    assertThat(report.streams()).isEqualTo(20_000);
    assertThat(report.rows()).anyMatch(Row::isUniformityFlagged);
    assertThat(report.failures()).isEmpty();
  }

  @Test
  void shortDataIsOneStreamAndSaysWhatDidNotApply() throws IOException {
    StsReport report = Sts.standard().judge(Input.of(Vectors.noise(6, 1000)));
    assertThat(report.length()).isEqualTo(8000);
    assertThat(report.toString())
        .contains(
            "PASS: no row",
            "Ran only 6 of the 15 tests",
            "Rank is not applicable: it needs streams of 38,912 bits");
  }

  @Test
  void tooLittleDataIsAnErrorThatSaysHowMuchIsNeeded() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sts.standard().judge(Input.of(new byte[12])))
        .withMessageContainingAll("96 bits", "need 100", "125,000 bytes");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Sts.standard().judge(Input.of(new byte[0])));
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Sts.standard().withLength(800).withStreams(3).judge(Input.of(new byte[299])))
        .withMessageContainingAll("2,392 bits", "300 bytes");
  }

  @Test
  void streamsFollowEachOtherBitByBitAndArriveInOrder() throws IOException {
    byte[] bytes = Vectors.noise(7, 2000);
    BitStream all = new BitStream(bytes, 16_000);
    List<Double> actual = new ArrayList<>();
    Sts.standard()
        .withLength(101)
        .judge(Input.of(bytes), stream -> actual.addAll(stream.pValues(StsCheck.FREQUENCY)));
    assertThat(actual).hasSize(158);
    for (int i = 0; i < actual.size(); i++) {
      double excess = 2.0 * all.ones(101 * i, 101) - 101;
      assertThat(actual.get(i)).isEqualTo(Tails.normal(excess / Math.sqrt(101)));
    }
  }

  /** The lines are those that sts-2.1.2 prints for these 100 streams. */
  @Test
  void finalReportIsLaidOutAsNistDoes() throws IOException {
    assertThat(Sts.standard()
            .withLength(9984)
            .judge(Input.of(Vectors.e()))
            .toString()
            .lines())
        .containsSubsequence(
            "RESULTS FOR THE UNIFORMITY OF P-VALUES AND THE PROPORTION OF PASSING SEQUENCES",
            " C1  C2  C3  C4  C5  C6  C7  C8  C9 C10  P-VALUE  PROPORTION  STATISTICAL TEST",
            "  7  10   6  11  14  13  11   9   8  11  0.759756     98/100     Frequency",
            " 10   5  12  16  15  13   5  11   6   7  0.090936     98/100     BlockFrequency",
            "  8   6  17   6  13   7  12  11   9  11  0.275709     99/100     CumulativeSums",
            "  8   4  11  13  15  12   9  11  10   7  0.437274     99/100     CumulativeSums",
            "  5   1  10  12  15  12  13  13   8  11  0.062821    100/100     Runs",
            "  8   9  11   8  12  19   8   3  14   8  0.051942     99/100     LongestRun",
            " 13   8   9   8  13   6  12  10  16   5  0.289667     97/100     FFT");
  }

  @Test
  void leavesNoThreadThatKeepsTheJvmAlive() throws IOException {
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    Sts.standard().judge(Input.of(new byte[1000]));
    assertThat(Thread.getAllStackTraces().keySet())
        .allMatch(thread -> thread.isDaemon() || before.contains(thread));
  }

  @Test
  @Tag("slow")
  void hundredMillionBitsInOneStreamPass() throws IOException {
    StsReport report =
        Sts.standard().withLength(100_000_000).judge(Input.of(new SplittableRandom(8), 12_500_000));
    assertThat(report.notApplicable()).isEmpty();
    assertThat(report.failures()).isEmpty();
  }

  private static List<StsCheck> failing(byte[] bytes) throws IOException {
    return Sts.standard().judge(Input.of(bytes)).failures().keySet().stream()
        .map(Row::test)
        .toList();
  }

  /** Returns one stream made of words of so many bits. */
  private static byte[] words(int width, IntSupplier source) {
    byte[] bytes = new byte[STREAM_BYTES];
    int word = 0;
    for (int i = 0; i < 8 * bytes.length; i++) {
      word = i % width == 0 ? source.getAsInt() : word >>> 1;
      bytes[i / 8] |= (byte) ((word & 1) << (i % 8));
    }
    return bytes;
  }
}
