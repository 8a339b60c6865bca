package org.aleator.cli.battery;

import static org.aleator.cli.battery.Samples.sample;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.cli.Run;
import org.aleator.generators.Generators;
import org.aleator.testing.Fuzz;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(value = OS.WINDOWS, disabledReason = "the stand-in batteries are shell commands")
class StressCommandTest {
  @TempDir
  Path folder;

  private Path file(String name) {
    return folder.resolve("my \"runs\"/t_" + name);
  }

  private Run stress(String options, Object... battery) {
    return Run.aleator(
        Stream.of(new Object[] {"stress", "--prefix", file("")}, options.split(" "), battery)
            .flatMap(Arrays::stream)
            .toArray());
  }

  @Test
  void aListGoesBackInAndKeepsItsIds() throws IOException {
    assertThat(Run.aleator("stress", "list", "-f", "plain").out().lines())
        .hasSize(Generators.all().size() + 1)
        .contains("AleatorDRBG");
    var narrow = GeneratorList.parse(
        Run.aleator("stress", "list", "--provider", "int", "-t", 3).out());
    assertThat(narrow)
        .isNotEmpty()
        .allMatch(entry -> entry.subject().wordBits() == 32)
        .isSubsetOf(GeneratorList.all("", 3));

    byte[] list = Run.aleator("stress", "list", "--provider", "long").bytes();
    Run run = Run.piping(
        list, "stress", "stress", "-l", "-", "--raw64", "--dry-run", "RNG_test", "stdin64", "-h");
    assertThat(run.out().lines())
        .hasSize(Generators.all().size() + 1 - narrow.size())
        .allMatch(line -> line.endsWith("| RNG_test stdin64 -h"));
  }

  @Test
  void theRecordedSeedGivesTheBytesThatWereTested() throws IOException {
    Path copy = folder.resolve("copy");
    Path list = Files.writeString(folder.resolve("list"), "# old\na SFC_64 1\nb JDK 0 [1]\n");
    Run run = stress(
        "-l " + list + " --low-bits -r -b BIG_ENDIAN", "sh", "-c", "head -c 400 > \"$0\"", copy);
    assertThat(run.exit()).as(run.err()).isZero();

    String seed = Files.readString(file("a_1")).replaceAll("(?s).*# Seed: (\\S+).*", "$1");
    var generator = Generators.of("Sfc64", Long.parseLong(seed));
    ByteBuffer expected = ByteBuffer.allocate(400);
    while (expected.hasRemaining()) {
      expected.putInt(Integer.reverse((int) generator.nextLong()));
    }
    assertThat(copy).hasBinaryContent(expected.array());
  }

  @Test
  void resumingKeepsWholeRunsAndRepeatsPartialOnes() throws IOException {
    String options = "--algorithm Pcg32 -t 3 -p 4 -x 0a01";
    assertThat(stress(options, "cat", sample("dieharder-pass")).exit()).isZero();
    String first = Files.readString(file("Pcg32_1"));
    assertThat(first).contains("# Seed: 266\n");
    String cut = Files.readString(file("Pcg32_2")).replace("# Exit value: 0\n", "");
    Files.writeString(file("Pcg32_2"), cut);
    Files.move(file("Pcg32_3"), file("Pcg32_3.partial-1"));
    String interrupted = Files.readString(file("Pcg32_3.partial-1"));

    Run again = stress(options, "cat", sample("dieharder-pass"));
    assertThat(again.err()).contains("resuming: 1 of 3", "[3/3]");
    assertThat(file("Pcg32_1")).hasContent(first);
    assertThat(file("Pcg32_2.partial-1")).hasContent(cut);
    assertThat(file("Pcg32_3.partial-1")).hasContent(interrupted);
    Run results = Run.aleator("results", "-f", "json", file("").getParent());
    assertThat(results.exit()).isZero();
    assertThat(results.json().getAsJsonArray("runs")).hasSize(3);
  }

  @Test
  void anotherRunsFileIsReplacedOnlyOnRequest() throws IOException {
    Path failing = sample("practrand-fail");
    assertThat(stress("--algorithm Pcg64", "cat", failing).exit()).isEqualTo(1);
    assertThat(stress("--algorithm Pcg64", "cat", failing).exit()).isEqualTo(1);
    String kept = Files.readString(file("Pcg64_1"));
    for (String change : new String[] {"-r", "--seed 1", "-o error"}) {
      assertThat(stress("--algorithm Pcg64 " + change, "cat", failing).exit()).isEqualTo(2);
    }
    assertThat(stress("--algorithm Pcg64 -o overwrite", "false").exit()).isEqualTo(3);
    assertThat(file("Pcg64_1")).hasContent(kept);

    Path passing = sample("practrand-pass");
    assertThat(stress("--algorithm Pcg64 -o append", "cat", passing).exit()).isZero();
    assertThat(file("Pcg64_1")).content().startsWith(kept).contains("1 gigabyte");
    assertThat(stress("--algorithm Pcg64 -o overwrite", "cat", passing).exit()).isZero();
    assertThat(file("Pcg64_1")).content().doesNotContain("FAIL");
  }

  @Test
  void aBatteryThatBreaksLeavesNoResult() {
    assertThat(stress("--algorithm Pcg64", folder.resolve("absent")).exit()).isEqualTo(3);
    Run run = stress("--algorithm AleatorDRBG", "cat", sample("dieharder-eof.stderr"));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("the input ended early");
    assertThat(file("AleatorDRBG_1")).doesNotExist();
    assertThat(file("AleatorDRBG_1.partial-1")).exists();
  }

  @Test
  void aStopFileLetsTheRunningTrialEnd() {
    assertThat(stress("--algorithm Pcg64 -t 2 -p 1", "touch", file(".stop")).err())
        .contains("after 1 of 2");
    assertThat(file("Pcg64_1")).exists();
    assertThat(file("Pcg64_2")).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({
    "--raw64, has no 64-bit output",
    "--low-bits --high-bits, only one of",
    "--algorithm Nope, no generator named",
    "'--algorithm Pcg64,pcg64', listed twice",
    "-t 0, number of trials must lie",
    "-x 123, pairs of hex digits",
    "stress, put --prefix after"
  })
  void badUsageStartsNothing(String options, String message) {
    Run run = stress(options, "true");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aDamagedListIsReadOrRefusedByLine() {
    String list = "# ID Generator Trials\n1 Pcg64 2\r\na\u00a0MT\t1 # old\nb JDK 0 [1]\n";
    new Fuzz(e -> e instanceof IllegalArgumentException && e.getMessage().startsWith("line "), 2000)
        .text(
            List.of(list, "c AleatorDRBG 1 # ../x"),
            text -> assertThat(GeneratorList.parse(text))
                .allMatch(entry -> entry.trials() > 0 && !entry.id().contains("/")));
  }
}
