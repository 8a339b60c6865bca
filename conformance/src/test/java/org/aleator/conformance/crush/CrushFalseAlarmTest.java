package org.aleator.conformance.crush;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.aleator.conformance.crush.checks.CrushCheck;
import org.aleator.conformance.crush.checks.Measurement;
import org.aleator.conformance.crush.checks.WordReader;
import org.aleator.conformance.statistics.Tails;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Prints the figures of docs/crush.md. */
@Tag("slow")
class CrushFalseAlarmTest {
  private static final double STATED_RATE = 1e-3;
  private static final double[] LEVELS = {0.01, 0.001, 0.0001};
  private static final int SAMPLES = 40_000;

  /** The chance below which a count contradicts a rate. */
  private static final double SURPRISE = 1e-4;

  @ParameterizedTest
  @CsvSource({"1, 4000", "8, 600", "64, 200", "920, 80"})
  void goodGeneratorsFailLessOftenThanStated(int megabytes, int runs) throws IOException {
    CrushPlan plan = CrushPlan.of(megabytes * 1_000_000L, LITTLE_ENDIAN);
    int failed = 0;
    int pValues = 0;
    int small = 0;
    for (int run = 0; run < runs; run++) {
      CrushReport report =
          new CrushRun(plan, TestStreams.good(10_000 * megabytes + run), share -> {}).report();
      failed += report.passed() ? 0 : 1;
      pValues += report.statistics().size();
      small += (int)
          report.statistics().stream().filter(each -> each.pValue() < 0.01).count();
    }
    System.out.printf(
        "%d MB: %d of %d runs failed; %d of %d p-values were below 0.01%n",
        megabytes, failed, runs, small, pValues);
    assertThat(Tails.binomial(failed, runs, STATED_RATE)).isGreaterThan(SURPRISE);
  }

  /**
   * The laws are least accurate for the smallest samples. The stated rate holds if no tail is over
   * 14 times too heavy, and this allows a factor of 2.
   */
  @ParameterizedTest
  @EnumSource(SmallCrushMember.class)
  void smallestSizesKeepTheirTails(SmallCrushMember test) throws IOException {
    WordReader words = new WordReader(TestStreams.good(test.leastCount + test.title.length()));
    Map<String, int[][]> tails = new LinkedHashMap<>();
    int failed = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
      // Sizes up to twice the least meet every grid and every way of joining classes.
      CrushCheck check = test.fitted(test.leastCount + sample % test.leastCount);
      for (Supplier<Measurement> work : check.read(words)) {
        Measurement result = work.get();
        int[][] counts = tails.computeIfAbsent(result.label(), label -> new int[2][LEVELS.length]);
        for (int i = 0; i < LEVELS.length; i++) {
          counts[0][i] += result.pValue() < LEVELS[i] ? 1 : 0;
          counts[1][i] += result.pValue() > 1 - LEVELS[i] ? 1 : 0;
        }
        failed += result.finding() == null ? 0 : 1;
      }
    }
    tails.forEach((label, counts) -> System.out.printf(
        "%s %s: near 0 %s, near 1 %s%n",
        test.title, label, Arrays.toString(counts[0]), Arrays.toString(counts[1])));
    System.out.println(test.title + ": " + failed + " failed");
    for (int[][] counts : tails.values()) {
      for (int i = 0; i < LEVELS.length; i++) {
        assertThat(Tails.binomial(Math.max(counts[0][i], counts[1][i]), SAMPLES, 2 * LEVELS[i]))
            .isGreaterThan(SURPRISE);
      }
    }
    assertThat(Tails.binomial(failed, (long) SAMPLES * tails.size(), 4e-6)).isGreaterThan(SURPRISE);
  }
}
