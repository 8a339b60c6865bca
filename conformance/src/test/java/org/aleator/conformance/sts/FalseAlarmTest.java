package org.aleator.conformance.sts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.aleator.conformance.input.Input;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulates a good source, and prints the false-alarm table of docs/conformance.md. */
@Tag("slow")
class FalseAlarmTest {
  @ParameterizedTest
  @CsvSource({"100, 500000", "1000, 500000", "25000, 50000", "1000000, 5000"})
  void goodSourceFailsAtMostOnceInAHundredVerdicts(int length, int streams) throws IOException {
    Sts suite = Sts.standard().withLength(length);
    List<Verdicts> all = new ArrayList<>();
    for (int size = 1; size <= 1000; size *= 10) {
      all.add(new Verdicts(suite, length, size));
    }
    StsReport whole = suite.judge(
        Input.of(new SplittableRandom(length), (long) length * streams / 8),
        stream -> all.forEach(verdicts -> verdicts.add(stream)));
    for (Verdicts verdicts : all) {
      System.out.printf(
          Locale.ROOT,
          "%d bits, %d streams a verdict: %d of %d failed%n",
          length,
          verdicts.size,
          verdicts.failed,
          verdicts.given);
      assertThat(verdicts.failed).isLessThanOrEqualTo(Math.max(1, verdicts.given / 100));
    }
    // The rules that gather evidence hold for any number of streams if each row is within
    // tolerance.
    assertThat(whole.failures()).isEmpty();
  }

  /** Gives a verdict after every so many streams. */
  private static final class Verdicts {
    private static final int MOST = 10_000;

    private final Sts suite;
    private final int length;
    private final int size;
    private StsReportBuilder tally;
    private int streams;
    private int given;
    private int failed;

    Verdicts(Sts suite, int length, int size) {
      this.suite = suite;
      this.length = length;
      this.size = size;
    }

    void add(StreamResult stream) {
      if (given == MOST) {
        return;
      }
      if (streams++ % size == 0) {
        tally = new StsReportBuilder(suite, length);
      }
      tally.accept(stream);
      if (streams % size == 0) {
        given++;
        failed += tally.report(/* repetition= */ null).passed() ? 0 : 1;
      }
    }
  }
}
