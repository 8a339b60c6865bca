package org.aleator.conformance.battery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.aleator.conformance.battery.Verdict.FAILED;
import static org.aleator.conformance.battery.Verdict.INCOMPLETE;
import static org.aleator.conformance.battery.Verdict.PASSED;
import static org.aleator.conformance.battery.Verdict.SUSPECT;
import static org.aleator.conformance.battery.Verdict.VOID;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BatteryResultTest {
  static String sample(String name) {
    try (InputStream in = BatteryResultTest.class.getResourceAsStream(name + ".txt")) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static BatteryResult only(String text) {
    List<BatteryResult> results = BatteryResult.parse(text, ReadOptions.DEFAULT);
    assertThat(results).hasSize(1);
    return results.get(0);
  }

  private static String recorded(String command, String output, int exit) {
    return new RunRecord("Mine", "1", "INT", command, null).header()
        + output
        + RunRecord.footer(exit, 0);
  }

  @ParameterizedTest
  @CsvSource({
    "dieharder-pass, PASSED, dieharder, diehard_runs, 2, 0",
    "dieharder-fail, FAILED, dieharder, diehard_count_1s_str, 1, 1",
    "dieharder-weak-resolved, PASSED, dieharder, sts_monobit, 1, 0",
    "dieharder-rewound.stdout, VOID, dieharder, diehard_runs, 2, 1",
    "dieharder-rewound.stderr, VOID, '', '', 0, 0",
    "dieharder-eof.stderr, INCOMPLETE, '', '', 0, 0",
    "practrand-pass, PASSED, PractRand, 1 GB, 192, 0",
    "practrand-fail, FAILED, PractRand, 4 KB, 17, 5",
    "practrand-eof, INCOMPLETE, PractRand, 2 MB, 87, 0",
    "testu01-smallcrush-pass, PASSED, SmallCrush, '', 15, 0",
    "testu01-smallcrush-fail, FAILED, SmallCrush, '', 15, 13"
  })
  void realOutputIsJudged(
      String name, Verdict verdict, String battery, String extent, int statistics, int findings) {
    for (String text : List.of(sample(name), sample(name).replace("\n", "\033[0m\r\n"))) {
      BatteryResult result = only(text);
      assertThat(result.verdict()).isEqualTo(verdict);
      assertThat(result.battery()).isEqualTo(battery);
      assertThat(result.extent()).isEqualTo(extent);
      assertThat(result.statistics()).isEqualTo(statistics);
      assertThat(result.findings()).hasSize(findings);
    }
  }

  @Test
  void findingsKeepThePrintedPValue() {
    assertThat(only(sample("testu01-smallcrush-fail")).findings())
        .contains(
            new Finding("2 Collision", "1 - eps1", true),
            new Finding("10 RandomWalk1 R", "5.1e-10", true));
    assertThat(only(sample("practrand-fail")).findings())
        .contains(
            new Finding("[Low8/32]FPF-14+6/16:all", "9e-134", true),
            new Finding("[Low8/32]DC6-9x1Bytes-1", "1.0e-4", false));
  }

  @ParameterizedTest
  @CsvSource({"0.9995, SUSPECT", "1 -  2.3e-5, SUSPECT", "4.0e-4, SUSPECT", "1 -  2.3e-9, FAILED"})
  void testU01FailsOnlyFarInATail(String p, Verdict verdict) {
    String text = sample("testu01-smallcrush-fail")
        .replaceAll("(?s)  1  BirthdaySpacings +eps.*1.1e-13", " 12  Gap, r = 1    " + p);
    assertThat(only(text).verdict()).isEqualTo(verdict);
  }

  @ParameterizedTest
  @CsvSource({
    "dieharder-pass, PASSED",
    "practrand-pass, result(s)",
    "testu01-smallcrush-pass, were passed",
    "record-1, Exit value: 0"
  })
  void noCutIsAPass(String name, String lastWords) {
    String text = sample(name);
    int end = text.lastIndexOf(lastWords) + lastWords.length();
    for (int length = 0; length < end; length += end - length > 1500 ? 37 : 1) {
      assertThat(only(text.substring(0, length)).verdict())
          .as("%d", length)
          .isNotIn(PASSED, SUSPECT);
    }
    assertThat(only(text.substring(0, end)).verdict()).isEqualTo(PASSED);
  }

  @Test
  void allOfDieharderMustReachItsLastTest() {
    String text = sample("dieharder-pass") + "diehard_sums| 0| 100| 100|0.00000001| FAILED\n";
    assertThat(only(text).verdict()).isEqualTo(INCOMPLETE);
    text += "dab_monobit2| 12| 65000000| 1|0.99900000| WEAK\n";
    assertThat(only(text).verdict()).isEqualTo(SUSPECT);
    assertThat(BatteryResult.parse(text, new ReadOptions(1, false, true)).get(0).verdict())
        .isEqualTo(FAILED);
  }

  @Test
  void aFileCountsOnlyWhereRewindsWouldShow() {
    var withStderr = new ReadOptions(1, true, false);
    String table = sample("dieharder-rewound.stdout");
    assertThat(BatteryResult.parse(table, withStderr).get(0).verdict()).isEqualTo(SUSPECT);
    assertThat(BatteryResult.parse(sample("dieharder-rewound.stderr") + table, withStderr))
        .extracting(BatteryResult::verdict)
        .containsExactly(VOID);
  }

  @Test
  void anotherGeneratorIsVoid() {
    assertThat(Stream.of(
            sample("dieharder-pass").replace("stdin_input_raw", "mt19937"),
            sample("practrand-pass").replace("RNG_stdin32", "sfc64"),
            recorded("x", sample("testu01-smallcrush-pass").replace("stdin", "ulcg_CreateLCG"), 0),
            recorded("x", sample("dieharder-rewound.stdout"), 0)))
        .allMatch(text -> only(text).verdict() == VOID);
  }

  // What dieharder printed with -p 3 for Pcg64, and for Xorshift32, whose ranks are all full.
  @ParameterizedTest
  @CsvSource({"1.00000000|  FAILED", "0.03125000|  PASSED"})
  void aHandfulOfPsamplesIsVoid(String judgement) {
    String text = sample("dieharder-fail").replace("100|0.00000000|  FAILED", "3|" + judgement);
    assertThat(only(text).verdict()).isEqualTo(VOID);
  }

  @Test
  void lostStatisticsAreNotAPass() {
    assertThat(only(sample("testu01-smallcrush-pass").replace("statistics:  15", "statistics: 14"))
            .verdict())
        .isEqualTo(INCOMPLETE);
    assertThat(only(sample("dieharder-pass").replace("0.25893824", "-nan")).verdict())
        .isEqualTo(FAILED);
  }

  @Test
  void aRecordSaysWhetherTheRunEnded() {
    String output = sample("practrand-eof");
    assertThat(only(recorded("x", output, 0)).verdict()).isEqualTo(PASSED);
    assertThat(Stream.of(
            recorded("x", output, 137),
            recorded("x", "error reading standard input\n" + output, 0),
            recorded("/opt/RNG_test -typo", "", 0)))
        .allMatch(text -> only(text).verdict() == INCOMPLETE && !only(text).finished());
    assertThat(only(recorded("ent", "Entropy = 8", 0)))
        .matches(result -> result.verdict() == Verdict.UNKNOWN && result.finished());
  }

  @Test
  void recordsOfVersionOneAndOfCommonsRngOpen() {
    String text = sample("record-1");
    assertThat(only(text).run())
        .isEqualTo(
            new RunRecord("Pcg64", "42", "LO_HI LITTLE_ENDIAN", "dieharder -g 200 -d 15", 0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> only(text.replace("record 1", "record 2")));
    String commons = "# \n# RandomSource: MT\n# Seed: 0a\n" + sample("dieharder-pass");
    assertThat(only(commons).verdict()).isEqualTo(INCOMPLETE);
    assertThat(only(commons + "# Exit value: 0\n"))
        .matches(result -> result.verdict() == PASSED && result.generator().equals("MT"));
  }

  @Test
  void aLaterPassHidesNothing() {
    String whole = sample("testu01-smallcrush-pass");
    String text = whole.substring(0, 900) + "\n" + whole + sample("dieharder-fail")
        + sample("dieharder-pass");
    assertThat(BatteryResult.parse(text, ReadOptions.DEFAULT))
        .extracting(BatteryResult::verdict)
        .containsExactly(INCOMPLETE, PASSED, FAILED, PASSED);
  }

  @Test
  void aRecordVouchesForNothingAfterItsEnd() {
    String text = sample("record-1") + sample("practrand-eof") + sample("dieharder-rewound.stdout");
    assertThat(BatteryResult.parse(text, ReadOptions.DEFAULT))
        .extracting(BatteryResult::generator, BatteryResult::verdict)
        .containsExactly(
            tuple("Pcg64", PASSED),
            tuple("RNG_stdin32", INCOMPLETE),
            tuple("file_input_raw", VOID));
  }

  @Test
  void moreSamplesDoNotUndoAFailure() {
    String text = sample("dieharder-fail") + "diehard_count_1s_str| 0| 256000| 200|0.5| PASSED\n";
    assertThat(only(text).verdict()).isEqualTo(FAILED);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dieharder-weak-resolved",
        "practrand-pass",
        "practrand-fail",
        "testu01-smallcrush-fail",
        "record-1"
      })
  void damagedOutputGivesAVerdictOrTheDocumentedError(String name) {
    String whole = sample(name);
    String text = whole.substring(Math.max(0, whole.indexOf("========= Summary")));
    new Fuzz(e -> e instanceof IllegalArgumentException && e.getMessage().contains("version"), 800)
        .text(
            List.of(text, recorded("x", text, 0)),
            damaged -> assertThat(BatteryResult.parse(damaged, ReadOptions.DEFAULT))
                .isNotEmpty()
                .allMatch(result -> result.verdict() != PASSED
                    || (result.statistics() > 0
                        && result.findings().isEmpty()
                        && result.finished())));
  }
}
