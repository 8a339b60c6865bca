package org.aleator.cli.judge;

import static org.aleator.cli.Run.aleator;
import static org.aleator.cli.Run.piping;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.aleator.cli.Run;
import org.aleator.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Captures as people save them, each beside a twin that holds the same data as raw bytes. */
class CapturesTest {
  private static final Path FILES = Project.root().resolve("cli/src/test/resources/judge/captures");

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
      01-noise.bin.gz        | entropy --bits=8 --claim=3 | 01-noise.clean.bin      | 1 | unpacked from gzip
      05-bit-a-byte.bin      | quick                      | capture.clean.bin       | 0 | one bit in each byte
      05-array.npy           | quick                      | capture.clean.bin       | 0 | NumPy array of uint8
      05-intel.hex           | quick                      | capture.clean.bin       | 0 | Intel HEX
      06-dump.txt            | quick                      | capture.clean.bin       | 0 | a dump
      06-dump.txt            | quick --encoding=hex       | capture.clean.bin       | 0 | a dump
      06-serial-no-zeros.txt | quick                      | capture.clean.bin       | 0 | hex numbers, 8 bits each
      06-serial-no-zeros.txt | quick --encoding=hex       | capture.clean.bin       | 0 | hex numbers, 8 bits each
      06-decimal.txt         | quick                      | capture.clean.bin       | 0 | decimal numbers, 8 bits each
      06-dieharder.txt       | quick                      | capture.clean.bin       | 0 | dieharder's text format
      06-analyser.csv        | quick                      | capture-short.clean.bin | 0 | column 2 ('Value')
      06-analyser.csv        | quick --column=Value       | capture-short.clean.bin | 0 | column 2 ('Value')
      06-banner.txt          | quick                      | capture.clean.bin       | 0 | from line 2
      12-narrow-noise.bin    | entropy --bits=8           | 12-narrow-noise.bin     | 0 | raw samples
      """)
  void captureIsAnnouncedAndJudgedAsItsTwinIs(
      String file, String command, String twin, int exit, String notice) throws IOException {
    String plain = command.replaceAll(" --(encoding|column)=\\w+", "") + " --encoding=raw";
    JsonObject expected = findings(aleator(line(plain, FILES.resolve(twin))));
    for (Run run : List.of(
        aleator(line(command, FILES.resolve(file))),
        piping(Files.readAllBytes(FILES.resolve(file)), line(command, "-")))) {
      assertThat(run.err()).contains(notice);
      assertThat(run.exit()).isEqualTo(exit);
      assertThat(findings(run)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @CsvSource({"01-biased.bin.xz, compressed with xz", "05-powershell.bin, rewritten as UTF-16"})
  void everyCommandRefusesByName(String file, String cause) {
    for (String command : List.of("quick", "sts", "entropy --bits=8")) {
      Run run = aleator(line(command, FILES.resolve(file)));
      assertThat(run.exit()).isEqualTo(2);
      assertThat(run.err()).contains(cause).doesNotContain("--encoding");
      assertThat(run.out()).isEmpty();
    }
  }

  @Test
  void captureSavedTwiceFailsAndItsTwinPasses() {
    Run twice = aleator("test", "sts", FILES.resolve("13-saved-twice.bin"), "--length=8000");
    assertThat(twice.exit()).isEqualTo(1);
    assertThat(twice.out()).contains("FAIL: stream 9 repeats data of stream 1.");
    assertThat(aleator("test", "sts", FILES.resolve("13-saved-twice.clean.bin"), "--length=8000")
            .exit())
        .isZero();
  }

  @Test
  void failureCountsTheTestsThatFailedApartFromThoseThatRan() {
    assertThat(aleator("test", "sts", FILES.resolve("01-biased.clean.bin")).out())
        .containsPattern(
            "FAIL: 137 rows are worse than chance explains, in \\d tests\\. Ran only 9 of the 15");
  }

  @Test
  void samplesOfSixteenBitsAreNoticedAndThenAssessedByTheirLowBits() throws IOException {
    byte[] low = Files.readAllBytes(FILES.resolve("01-noise.clean.bin"));
    ByteBuffer wide = ByteBuffer.allocate(2 * low.length);
    for (byte sample : low) {
      wide.put((byte) 8).put(sample);
    }
    assertThat(piping(wide.array(), line("entropy --bits=8", "-")).err())
        .contains("--sample-width 16 --byte-order big");
    assertThat(piping(wide.array(), line("entropy --bits=8 --sample-width=16", "-"))
            .err())
        .contains("--byte-order big");
    assertThat(findings(
            piping(wide.array(), line("entropy --bits=8 --sample-width=16 --byte-order=big", "-"))))
        .isEqualTo(findings(piping(low, line("entropy --bits=8", "-"))));
  }

  @Test
  void everyReportGivesTheDateTheVersionAndTheDigest(@TempDir Path folder) throws IOException {
    String sha256 =
        "a74c01afaab679ca98d2cbf882b81f53c4f12a7b8a2a9f0c5fdd01a6d978590c"; // From sha256sum.
    Path file = FILES.resolve("01-noise.bin.gz");
    Path page = folder.resolve("report.html");
    String stamp = "Aleator \\d+\\.\\d+\\S+, \\d{4}-\\S+Z\\. SHA-256 of the input: " + sha256;
    assertThat(aleator("test", "quick", file, "--html", page).out()).containsPattern(stamp);
    assertThat(Files.readString(page)).containsPattern(stamp).contains(">Count<", ">Byte value<");
    Instant before = Instant.now().minusSeconds(1);
    JsonObject json = aleator(line("sts", file)).json();
    assertThat(json.getAsJsonObject("input").get("sha256").getAsString()).isEqualTo(sha256);
    assertThat(Instant.parse(json.get("created").getAsString())).isBetween(before, Instant.now());
    assertThat(json.get("aleatorVersion").getAsString()).matches("\\d+\\.\\d+\\S+");
  }

  private static Object[] line(String command, Object source) {
    return Stream.concat(
            Stream.of(("test " + command + " --format=json").split(" ", -1)), Stream.of(source))
        .toArray();
  }

  private static JsonObject findings(Run run) {
    JsonObject json = run.json();
    json.remove("input");
    json.remove("created");
    return json;
  }
}
