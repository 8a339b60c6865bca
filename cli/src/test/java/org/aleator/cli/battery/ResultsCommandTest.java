package org.aleator.cli.battery;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.aleator.cli.battery.Samples.sample;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aleator.cli.Run;
import org.aleator.testing.Fuzz;
import org.aleator.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResultsCommandTest {
  @TempDir
  Path folder;

  private static String record() throws IOException {
    return Files.readString(sample("record-1"));
  }

  @ParameterizedTest
  @CsvSource({
    "dieharder-pass, 0, PASSED",
    "testu01-smallcrush-fail, 1, FAILED",
    "practrand-eof, 2, INCOMPLETE",
    "dieharder-rewound.stdout, 2, VOID"
  })
  void theWorstRunSetsTheExitCode(String name, int exit, String verdict) {
    Run run = Run.aleator("results", "--format", "json", sample("practrand-pass"), sample(name));
    assertThat(run.exit()).isEqualTo(exit);
    assertThat(run.json().get("verdict").getAsString()).isEqualTo(verdict);
    assertThat(run.json().getAsJsonArray("runs")).hasSize(2);
  }

  @Test
  void nothingIsNotAPass() throws IOException {
    assertThat(Run.aleator("results", folder).exit()).isEqualTo(2);
    Path empty = Files.createFile(folder.resolve("empty"));
    assertThat(Run.aleator("results", empty).err()).contains("it is empty");
    assertThat(Run.aleator("results", "--ignore", empty).exit()).isEqualTo(2);
    assertThat(Run.piping("hello".getBytes(UTF_8), "results", "-").exit()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void windowsFilesReadTheSame(String charset) throws IOException {
    String expected = Run.piping(record().getBytes(UTF_8), "results", "-").out();
    for (String mark : new String[] {"", "\uFEFF"}) {
      byte[] saved = (mark + record().replace("\n", "\r\n")).getBytes(Charset.forName(charset));
      assertThat(Run.piping(saved, "results", "-").out()).isEqualTo(expected).contains("PASSED");
    }
  }

  @Test
  void namesStayText() throws IOException {
    byte[] text = record().replace("Pcg64", "=1|<b>,\"x\"\033").getBytes(UTF_8);
    assertThat(Run.piping(text, "results", "-f", "csv", "-").out())
        .contains(",\"'=1|<b>,\"\"x\"\"?\",42,");
    assertThat(Run.piping(text, "results", "-f", "markdown", "-").out())
        .contains("| =1\\|\\<b\\>,\"x\"? | 42 |");
  }

  @Test
  void trialsShareACellInTheirOrderAndOtherFeedsGetARow() throws IOException {
    Files.writeString(folder.resolve("a_2"), record());
    Files.writeString(folder.resolve("a_10"), record().replaceFirst("PASSED", "FAILED"));
    Files.writeString(folder.resolve("b_1"), record().replace("LO_HI", "LO"));
    assertThat(Run.aleator("results", "--by-generator", "-f", "md", folder).out())
        .isEqualTo("""
        | Generator | dieharder |
        | --- | --- |
        | Pcg64 | passed at diehard_runs; FAILED 1 of 2 at diehard_runs |
        | Pcg64 (LO) | passed at diehard_runs |
        """);
  }

  @Test
  void aFailureInAnInterruptedRunStaysInView() throws IOException {
    Files.writeString(folder.resolve("a_1"), record());
    Files.copy(sample("dieharder-fail"), folder.resolve("a_1.partial-1"));
    Run run = Run.aleator("results", "--failed", folder);
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("diehard_count_1s_str  0.00000000  FAILED");
  }

  /** Programs that read a table of version 1 must go on finding what they found in it. */
  @Test
  void jsonKeepsTheFormOfItsVersion() throws IOException {
    Path sample = Project.root().resolve("cli/src/test/resources/battery/results-v1.json");
    byte[] text = record().replaceFirst("PASSED", "WEAK").getBytes(UTF_8);
    assertThat(Run.piping(text, "results", "-f", "json", "-").json())
        .isEqualTo(JsonParser.parseString(Files.readString(sample)));
  }

  @Test
  void aDamagedFileGetsAVerdictOrOneLineOfError() throws IOException {
    new Fuzz(error -> false, 150)
        .bytes(List.of(record().getBytes(UTF_8), record().getBytes(UTF_16)), bytes -> {
          String format = List.of("text", "md", "csv", "json").get(bytes.length % 4);
          Run run = Run.piping(bytes, "results", "-f", format, "-");
          assertThat(run.exit()).as(run.err()).isIn(0, 1, 2);
          assertThat(run.err()).hasLineCount(run.exit() == 2 ? 1 : 0);
        });
  }

  @Test
  void theTableNeverReplacesAResult() throws IOException {
    Path result = Files.writeString(folder.resolve("a_1"), record());
    assertThat(Run.aleator("results", "-o", result, result).exit()).isEqualTo(2);
    assertThat(result).hasContent(record());
    assertThat(Run.aleator("results", "-o", folder.resolve("table"), result).exit())
        .isZero();
    assertThat(folder.resolve("table")).content().contains("Pcg64");
  }
}
