package org.aleator.conformance.crush;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.ByteOrder;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.IntSupplier;
import org.aleator.conformance.Randomness;
import org.aleator.conformance.Vectors;
import org.aleator.conformance.input.CaptureLayout;
import org.aleator.conformance.input.Input;
import org.aleator.conformance.input.InputDigest;
import org.aleator.generators.Generators;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CrushTest {
  private static final int MEGABYTE = 1_000_000;
  private static final byte[] GOOD = capture(TestStreams.words("splitmix", 1));

  private static byte[] capture(IntSupplier words) {
    return TestStreams.capture(words, 32, LITTLE_ENDIAN, MEGABYTE);
  }

  private static CrushReport judge(byte[] bytes) throws IOException {
    return Crush.judge(Input.of(bytes));
  }

  @Test
  void goodMegabytePassesAndNoByteGoesToTwoTests() throws IOException {
    List<Double> progress = new ArrayList<>();
    CrushReport report = Crush.judge(Input.of(GOOD), progress::add);
    assertThat(report.summary()).startsWith("PASS").contains("fitted", "Gap did not run");
    assertThat(progress).isSorted().startsWith(0.0).endsWith(1.0);
    long end = 0;
    String previous = "";
    for (CrushStatistic each : report.statistics()) {
      String run =
          each.test() + each.byteOrder() + (each.test().equals("LargeRank") ? each.label() : "");
      if (!run.equals(previous)) {
        assertThat(each.offset()).as(each.name()).isEqualTo(end);
        end += each.bytes();
      }
      previous = run;
    }
    assertThat(report.bytes()).isEqualTo(end).isBetween(980_000L, 1_000_000L);
    assertThat(report.statistics()).extracting(CrushStatistic::name).doesNotHaveDuplicates();
  }

  @Test
  void everyPlanFitsItsDataAndUsesNearlyAllOfIt() {
    SplittableRandom random = new SplittableRandom(1);
    for (int i = 0; i < 100; i++) {
      long bytes = (long) (MEGABYTE * Math.pow(920, random.nextDouble()));
      assertThat(CrushPlan.of(bytes, LITTLE_ENDIAN).bytes()).isBetween(bytes / 100 * 99, bytes);
    }
    assertThat(CrushPlan.of(9 * MEGABYTE, LITTLE_ENDIAN).skipped()).isEmpty();
    assertThat(CrushPlan.of(Crush.FULL_BYTES - 1, LITTLE_ENDIAN).fitted()).isTrue();
    assertThat(CrushPlan.of(Crush.FULL_BYTES, LITTLE_ENDIAN).bytes())
        .isLessThan(Crush.FULL_BYTES - Integer.BYTES);
  }

  @Test
  void neitherThreadsNorAnUnknownLengthChangeTheResults() throws IOException {
    List<CrushStatistic> piped =
        Crush.judge(Input.of(new ByteArrayInputStream(GOOD))).statistics();
    for (int threads : new int[] {1, 5}) {
      InputStream in = new ByteArrayInputStream(GOOD);
      CrushRun run = new CrushRun(
          CrushPlan.of(MEGABYTE, LITTLE_ENDIAN),
          (into, count) -> in.readNBytes(into, 0, count),
          share -> {});
      assertThat(run.report(threads).statistics()).isEqualTo(piped);
    }
  }

  @Test
  void oneMegabyteShowsTheMersenneTwistersRecurrence() {
    byte[] bytes =
        TestStreams.capture(Generators.of("Mt19937", 1)::nextInt, 32, BIG_ENDIAN, MEGABYTE);
    assertThatThrownBy(() -> Randomness.assertPassesCrush(new ByteArrayInputStream(bytes)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("is predictable: a linear recurrence of length 19,937");
  }

  @Test
  void onlyTheLowBitsOfXoroshiro128PlusFail() throws IOException {
    CrushReport report = Crush.judge(Input.of(Generators.of("Xoroshiro128Plus", 1), MEGABYTE));
    assertThat(report.failures())
        .extracting(CrushStatistic::name)
        .containsExactly("LinearComplexity low half");
    assertThat(report.summary()).contains("bit 0 of each 64-bit word", "length 128 ");
  }

  @ParameterizedTest
  @CsvSource({"0", "-1"})
  void constantDataFailsEveryStatistic(int word) throws IOException {
    CrushReport report = judge(capture(() -> word));
    assertThat(report.failures()).isEqualTo(report.statistics()).hasSizeGreaterThan(20);
  }

  @Test
  void byteOrderComesFromTheLayoutOrTheForm() throws IOException {
    CaptureLayout words = CaptureLayout.recognised().withSampleWidth(32);
    assertThat(order(GOOD, CaptureLayout.recognised())).isEqualTo(LITTLE_ENDIAN);
    assertThat(order(GOOD, words)).isEqualTo(LITTLE_ENDIAN);
    assertThat(order(GOOD, words.withByteOrder(BIG_ENDIAN))).isEqualTo(BIG_ENDIAN);
    assertThat(order(GOOD, words.withSampleWidth(64).withSampleBits(32, 63))).isEqualTo(BIG_ENDIAN);
    byte[] numbers = "4000000000\n17\n3123456789\n".repeat(100).getBytes(US_ASCII);
    assertThat(order(numbers, words)).isEqualTo(BIG_ENDIAN);
    assertThat(order(numbers, words.withByteOrder(LITTLE_ENDIAN))).isEqualTo(LITTLE_ENDIAN);
    assertThat(CrushPlan.of(Crush.FULL_BYTES, BIG_ENDIAN).steps())
        .allMatch(step -> step.order().equals(BIG_ENDIAN));
  }

  private static ByteOrder order(byte[] data, CaptureLayout layout) throws IOException {
    return Input.open(new ByteArrayInputStream(data), layout).byteOrder();
  }

  @ParameterizedTest
  @CsvSource({"1000", "2500001"})
  void limitedDigestIsThatOfTheFirstBytes(int hashed) throws Exception {
    byte[] data = Vectors.noise(1, 3 * MEGABYTE);
    Input input = Input.of(data).limitDigest(hashed);
    input.readBits(new byte[data.length], 8 * data.length);
    byte[] expected = MessageDigest.getInstance("SHA-256").digest(Arrays.copyOf(data, hashed));
    assertThat(input.digest())
        .isEqualTo(new InputDigest(HexFormat.of().formatHex(expected), hashed, false));
  }

  @Test
  void tooLittleDataIsNeverAPass() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> judge(new byte[MEGABYTE - 1]))
        .withMessageContaining("999,999 bytes, but these tests need 1,000,000");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Crush.judge(Input.of(new ByteArrayInputStream(GOOD)).limit(1_100_000)))
        .withMessageContaining("ended after 1,000,000 bytes");
  }

  @Test
  void failureStandsIfTheDataThenEndsEarly() throws IOException {
    byte[] bad = capture(TestStreams.words("xorshift", 1));
    assertThat(Crush.judge(Input.of(new ByteArrayInputStream(bad)).limit(1_100_000))
            .summary())
        .startsWith("FAIL")
        .contains("RandomWalk1, big-endian did not run: the data ended first");
  }

  @Test
  void interruptEndsTheRun() {
    Thread.currentThread().interrupt();
    assertThatThrownBy(() -> judge(GOOD)).isInstanceOf(InterruptedIOException.class);
    assertThat(Thread.interrupted()).isTrue();
  }

  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"randu, 16, 8", "jrandom, 32, 32", "jrandom, 32, 2", "Mt19937, 32, 8"})
  void capturesOfBadGeneratorsFailInEitherByteOrder(String name, int bits, int megabytes)
      throws IOException {
    for (ByteOrder order : List.of(LITTLE_ENDIAN, BIG_ENDIAN)) {
      IntSupplier words =
          name.equals("Mt19937") ? Generators.of(name, 1)::nextInt : TestStreams.words(name, 1);
      CrushReport report = judge(TestStreams.capture(words, bits, order, megabytes * MEGABYTE));
      assertThat(report.passed()).as(order.toString()).isFalse();
    }
  }

  @Tag("slow")
  @Test
  void assertionTellsGoodGeneratorsFromBadAndConstantOnes() {
    Randomness.assertPassesCrush(new SplittableRandom(42));
    assertThatThrownBy(() -> Randomness.assertPassesCrush(new Random(42)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("BirthdaySpacings: pairs of words lie on a lattice");
    assertThatThrownBy(() -> Randomness.assertPassesCrush(() -> -1L))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("20 of 20", "never all zero", "take too long");
  }
}
