package org.aleator.conformance.crush.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.LongSupplier;
import org.aleator.conformance.crush.checks.LargeRankCheck.Part;
import org.aleator.generators.Generators;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrushChecksTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** Returns a reader of 64-bit outputs. A read of an odd number of words drops a half. */
  private static WordReader reader(LongSupplier outputs) {
    return new WordReader((into, count) -> {
      ByteBuffer buffer = ByteBuffer.wrap(into).order(ByteOrder.LITTLE_ENDIAN);
      for (int i = 0; i < count; i += Long.BYTES) {
        buffer.putLong(i, outputs.getAsLong());
      }
      return count;
    });
  }

  private static Measurement run(CrushCheck check, LongSupplier outputs) throws IOException {
    return check.read(reader(outputs)).get(0).get();
  }

  /** From TestU01 1.2.3: 1 - fbar_AndersonDarling(2000000, x). */
  @ParameterizedTest
  @CsvSource({
    "0.1, 2.527479343e-05",
    "0.2, 0.009624176795",
    "0.21, 0.01264418861",
    "0.33, 0.08574660967",
    "0.777, 0.5020918907",
    "1.9, 0.8956992444",
    "4.86, 0.9966471251",
    "4.99, 0.9970935755",
    "5.5, 0.9983217433",
    "11, 0.9999950792"
  })
  void andersonDarlingLawIsTestU01s(double x, double expected) {
    assertThat(AndersonDarling.distribution(x)).isCloseTo(expected, within(1e-7));
  }

  @Test
  void sortAndRepeatsAgreeWithTheJdkOnEvenAndCrowdedKeys() {
    for (int length : new int[] {1, 100, 20_000}) {
      for (long bound : new long[] {1, 1000, 1L << 28, 1L << 60}) {
        long[] keys = random.longs(length, 0, bound).toArray();
        long[] sorted = keys.clone();
        new RadixSort(length).sort(sorted, 60);
        assertThat(Arrays.equals(sorted, Arrays.stream(keys).sorted().toArray()))
            .isTrue();
        int[] narrow = Arrays.stream(keys).mapToInt(key -> (int) key * 0x10001).toArray();
        assertThat(NarrowRepeats.count(narrow))
            .isEqualTo(length - Arrays.stream(narrow).distinct().count());
        assertThat(new RadixSort(length).repeats(keys))
            .isEqualTo(length - Arrays.stream(sorted).distinct().count());
      }
    }
  }

  @Test
  void complexityIsThatOfTheTextbookAlgorithm() {
    for (int trial = 0; trial < 300; trial++) {
      // Sparse sequences make the long jumps that cross whole words.
      int rarity = 2 << (trial % 8);
      long[] bits = random
          .longs(random.nextInt(1, 400), 0, rarity)
          .map(x -> x == 0 ? 1 : 0)
          .toArray();
      assertThat(ComplexityCheck.complexity(bits, 0, bits.length)).isEqualTo(massey(bits));
    }
  }

  /** Massey (1969), "Shift-register synthesis and BCH decoding". */
  private static int massey(long[] bits) {
    BigInteger current = BigInteger.ONE;
    BigInteger earlier = BigInteger.ONE;
    BigInteger latestFirst = BigInteger.ZERO;
    int length = 0;
    int changed = -1;
    for (int n = 0; n < bits.length; n++) {
      latestFirst = latestFirst.shiftLeft(1).add(BigInteger.valueOf(bits[n]));
      if (current.and(latestFirst).bitCount() % 2 == 1) {
        BigInteger before = current;
        current = current.xor(earlier.shiftLeft(n - changed));
        if (2 * length <= n) {
          length = n + 1 - length;
          changed = n;
          earlier = before;
        }
      }
    }
    return length;
  }

  @Test
  void complexityLawHoldsOverAllSequencesOfTwelveBits() {
    int[] byDistance = new int[13];
    for (int sequence = 0; sequence < 1 << 12; sequence++) {
      long all = sequence;
      long[] bits = new long[12];
      Arrays.setAll(bits, i -> all >>> i);
      byDistance[ComplexityCheck.distance(12, ComplexityCheck.complexity(bits, 0, 12))]++;
    }
    assertThat(byDistance).containsExactly(2048, 1024, 512, 256, 128, 64, 32, 16, 8, 4, 2, 1, 1);
  }

  @Test
  void rankLawHoldsOverAllMatricesOfSideThree() {
    int[] counts = new int[4];
    for (long all = 0; all < 512; all++) {
      int deficit = BinaryRank.deficit(new long[] {all & 7, (all >> 3) & 7, all >> 6});
      assertThat(BinaryRank.deficit(new long[][] {{all & 7}, {(all >> 3) & 7}, {all >> 6}}))
          .isEqualTo(deficit);
      counts[deficit]++;
    }
    assertThat(counts).containsExactly(168, 294, 49, 1);
    for (int deficit = 0; deficit < 4; deficit++) {
      assertThat(512 * BinaryRank.chance(3, deficit)).isCloseTo(counts[deficit], within(1e-9));
    }
  }

  @Test
  void largeRankSeesTheHalfThatIsLinear() throws IOException {
    LongSupplier linear = Generators.of("Xorshift64", 1)::nextLong;
    LongSupplier linearHigh = () -> (linear.getAsLong() << 32) | (random.nextLong() >>> 32);
    assertThat(run(new LargeRankCheck(Part.HIGH, 256), linearHigh).finding())
        .contains("only 64 of 256");
    assertThat(run(new LargeRankCheck(Part.LOW, 256), linearHigh).finding()).isNull();
    LongSupplier plus = Generators.of("Xoroshiro128Plus", 1)::nextLong;
    // Bit 0 fills 256 columns, of which its 128 bits of state leave 128 dependent.
    assertThat(run(new LargeRankCheck(Part.REVERSED, 1024), plus).finding())
        .contains("only 896 of 1,024");
  }

  @Test
  void wideWordsStayAlignedAfterAnOddNumberOfNarrowOnes() throws IOException {
    WordReader words = reader(() -> 0);
    words.next(3);
    words.nextLongs(1);
    assertThat(words.bytesRead()).isEqualTo(24);
  }

  @Test
  void gapsAndSegmentsThatNeverEndFailWithinTheirShare() throws IOException {
    for (int count : new int[] {200, 2000}) {
      SampleSize size = new SampleSize(count, true);
      for (CrushCheck check : new CrushCheck[] {new GapCheck(size), new CouponCheck(size)}) {
        WordReader words = reader(() -> random.nextLong() | 0x4_0000_0004L);
        assertThat(check.read(words).get(0).get().finding()).startsWith("bits 2 to");
        assertThat(words.bytesRead()).isLessThanOrEqualTo(Integer.BYTES * check.words());
      }
    }
  }

  @Test
  void exactFitFailsOnlyWhereChanceWouldNotGiveIt() {
    for (int classes : new int[] {2, 20}) {
      int[] counts = new int[classes];
      double[] chances = new double[classes];
      Arrays.fill(counts, 100);
      Arrays.fill(chances, 1.0 / classes);
      SampleSize size = new SampleSize(100 * classes, true);
      assertThat(ClassCounts.judge("", counts, chances, size, "odd", "%s").finding())
          .isEqualTo(classes == 2 ? null : "odd: the counts are more even than chance allows");
    }
  }
}
