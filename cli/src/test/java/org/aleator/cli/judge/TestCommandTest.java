package org.aleator.cli.judge;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.aleator.cli.Run.aleator;
import static org.aleator.cli.Run.piping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Random;
import javax.imageio.ImageIO;
import org.aleator.cli.Run;
import org.aleator.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TestCommandTest {
  /** The worked example of SP 800-22, sections 2.1 to 2.3. */
  private static final String PI = "11001001000011111101101010100010001000010110100011"
      + "00001000110100110001001100011001100010100010111000";

  @TempDir
  Path folder;

  static byte[] noise(int length) {
    byte[] bytes = new byte[length];
    new Random(1).nextBytes(bytes);
    return bytes;
  }

  @Test
  void publishedExampleGetsItsPValuesAndNullsForTheRest() {
    Run run =
        piping(PI.getBytes(UTF_8), "test", "sts", "-", "--block-frequency-m=10", "--format=json");
    assertThat(run.exit()).isZero();
    assertThat(run.err()).contains("as ASCII bits");
    JsonObject p =
        run.json().getAsJsonArray("streams").get(0).getAsJsonObject().getAsJsonObject("pValues");
    assertThat(p.get("Frequency").getAsDouble()).isCloseTo(0.109599, within(1e-6));
    assertThat(p.get("BlockFrequency").getAsDouble()).isCloseTo(0.706438, within(1e-6));
    assertThat(p.get("Runs").getAsDouble()).isCloseTo(0.500798, within(1e-6));
    assertThat(p.get("Rank").isJsonNull()).isTrue();
    assertThat(p.keySet()).hasSize(15);
  }

  @Test
  void reportsSayWhatWasLeftOver() throws IOException {
    Path file = Files.write(folder.resolve("data"), noise(3500));
    assertThat(aleator("test", "sts", file, "--length=8000").out())
        .contains("3 streams of 8,000 bits", "Judged 3,000 bytes", "500 bytes left over");
    assertThat(aleator("test", "quick", file, "--bytes=2000").out())
        .contains("1,500 bytes left over");
    assertThat(piping(noise(30_000), "test", "sts", "-", "--length=8000", "--streams=2")
            .out())
        .contains("anything after that was not judged");
  }

  @Test
  void hexFromWindowsIsAnnouncedAndJudgedLikeItsBytes() {
    byte[] hex =
        HexFormat.of().formatHex(noise(2048)).replaceAll(".{64}", "$0\r\n").getBytes(UTF_16);
    Run run = piping(hex, "test", "quick", "-", "--format=json");
    assertThat(run.err()).contains("as hex text in UTF-16BE");
    assertThat(run.json().get("tests"))
        .isEqualTo(
            piping(noise(2048), "test", "quick", "-", "--format=json").json().get("tests"));
    assertThat(piping(hex, "test", "quick", "-", "--encoding=raw").exit()).isEqualTo(1);
  }

  @Test
  void flawedTextIsAnErrorWithNoReport() {
    byte[] text = (HexFormat.of().formatHex(noise(9000)) + "\nthe end").getBytes(UTF_8);
    Run run = piping(text, "test", "sts", "-", "--length=800", "--format=json");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("line 2 has 't'").doesNotContain("--encoding");
    assertThat(run.out()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"quick", "sts", "entropy --bits=8"})
  void zerosFailAndNothingIsTooLittle(String command) {
    Object[] line = ("test " + command + " - --format=json").split(" ", -1);
    Run zeros = piping(new byte[10_000], line);
    assertThat(zeros.exit()).isEqualTo(1);
    assertThat(zeros.json().get("verdict").getAsString()).isEqualTo("fail");
    Run nothing = piping(new byte[0], line);
    assertThat(nothing.exit()).isEqualTo(2);
    assertThat(nothing.err()).contains("too little data", "need");
  }

  @Test
  void algorithmIsJudgedByTheBytesThatRandomWrites() {
    byte[] bytes =
        aleator("random", "--algorithm=Pcg64", "--seed=7", "--bytes=10000").bytes();
    Run run =
        aleator("test", "quick", "--algorithm=Pcg64", "--seed=7", "--bytes=10000", "--format=json");
    assertThat(run.json().get("tests"))
        .isEqualTo(piping(bytes, "test", "quick", "-", "--format=json").json().get("tests"));
  }

  @Test
  void xorshift32FailsUnderASeedThatTheReportGives() {
    Run run = aleator("test", "sts", "--algorithm=Xorshift32", "--streams=2", "--length=100000");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("Rank: p").containsPattern("Xorshift32, seed \\d+");
  }

  @Test
  void entropyIsHeldToAClaim() {
    Object[] line = {"test", "entropy", "-", "--bits=4", "--packed", "--claim=1"};
    assertThat(piping(noise(5000), line).out()).contains("PASS", "Samples: 10,000", "only a guide");
    line[5] = "--claim=3.99";
    assertThat(piping(noise(5000), line).exit()).isEqualTo(1);
  }

  @Test
  void failedRestartTestTakesAwayAllCredit() throws IOException {
    Path restarts = Files.write(folder.resolve("restarts"), new byte[1_000_000]);
    Run run = piping(
        noise(10_000), "test", "entropy", "-", "--bits=8", "--restart", restarts, "--format=json");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.json().get("assessed").getAsDouble()).isZero();
    assertThat(run.json().get("hOriginal").getAsDouble()).isGreaterThan(6);
  }

  @Test
  void restartFileHasASampleInEachByteWhateverTheSource() throws IOException {
    Path restarts = Files.write(folder.resolve("restarts"), new byte[1_000_000]);
    Run run = aleator(
        "test", "entropy", "--algorithm=Pcg64", "--bytes=5000", "--bits=4", "--restart", restarts);
    assertThat(run.out()).contains("Samples: 10,000", "highest count 1000");
  }

  @ParameterizedTest
  @CsvSource(delimiter = '|', textBlock = """
          quick                              | name one source
          quick - --algorithm=Pcg64          | name one source
          quick - --seed=1                   | --seed applies only to
          quick - --bytes=0                  | --bytes must lie in
          quick no-such-file                 | does not exist
          quick .                            | is a folder
          quick --server=localhost           | an address like
          sts - --length=99                  | must lie in [100,
          sts - --serial-m=1                 | Serial must lie in [2, 26]
          sts - --streams=2                  | need 250,000 bytes
          sts - --streams=2000000000         | too little data
          entropy - --bits=9                 | --bits must lie in
          entropy - --bits=12                | --sample-width
          quick - --sample-width=12          | stored in whole bytes
          quick - --sample-bits=x            | --sample-bits must be
          quick - --sample-bits=8            | reaches beyond
          quick - --byte-order=big           | needs --sample-width
          quick - --column=1                 | drop --column
          quick --algorithm=Pcg64 --column=1 | --column applies only to a file
          entropy - --bits=4 --sample-bits=0 | make them agree
          entropy - --bits=4                 | too large for a 4-bit sample
          entropy - --bits=8 --claim=NaN     | --claim must lie in
          """)
  void badUsageNamesItsCause(String line, String cause) {
    Run run = piping(noise(20_000), (Object[]) ("test " + line).split(" ", -1));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(cause).hasLineCount(1);
  }

  @Test
  void pageStandsAloneAndShowsTheData() throws IOException {
    byte[] bytes = noise(2048);
    Path data = Files.write(folder.resolve("a&b.bin"), bytes);
    Path page = folder.resolve("report.html");
    assertThat(aleator("test", "sts", data, "--length=1024", "--html", page).exit())
        .isZero();
    String html = Files.readString(page);
    assertThat(html)
        .contains("a&amp;b.bin", "<svg", "Not applicable")
        .doesNotContain("<script", "://");
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(
        Base64.getDecoder().decode(html.replaceAll("(?s).*base64,([^\"]*).*", "$1"))));
    assertThat(image.getWidth() * image.getHeight()).isEqualTo(8 * bytes.length);
    assertThat(image.getRaster().getDataBuffer().getElem(1000)).isEqualTo(bytes[1000] & 0xff);
  }

  @Test
  void pageNeverReplacesTheData() throws IOException {
    Path data = Files.write(folder.resolve("data"), noise(2000));
    assertThat(aleator("test", "quick", data, "--html", data).exit()).isEqualTo(2);
    assertThat(data).hasBinaryContent(noise(2000));
  }

  /** Programs that read a report of version 1 must go on finding what they found in it. */
  @ParameterizedTest
  @CsvSource({"quick, --bytes=1024", "sts, --non-overlapping-m=2", "entropy, --bits=8"})
  void reportsKeepTheKeysOfTheirVersion(String command, String option) throws IOException {
    Path sample = Project.root().resolve("cli/src/test/resources/judge/" + command + "-v1.json");
    JsonObject old = JsonParser.parseString(Files.readString(sample)).getAsJsonObject();
    JsonObject now =
        piping(noise(10_000), "test", command, "-", option, "--format=json").json();
    assertThat(now.get("formatVersion")).isEqualTo(old.get("formatVersion"));
    assertKeeps(old, now);
  }

  private static void assertKeeps(JsonElement old, JsonElement now) {
    if (old.isJsonObject()) {
      assertThat(now.getAsJsonObject().keySet())
          .containsAll(old.getAsJsonObject().keySet());
      old.getAsJsonObject()
          .asMap()
          .forEach((key, value) -> assertKeeps(value, now.getAsJsonObject().get(key)));
    } else if (old.isJsonArray() && !old.getAsJsonArray().isEmpty()) {
      assertKeeps(old.getAsJsonArray().get(0), now.getAsJsonArray().get(0));
    }
  }
}
