package org.aleator.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Uses the archive from a folder with spaces in its name, through a symbolic link. */
@DisabledOnOs(OS.WINDOWS)
class DistributionIT {
  private static final String VECTOR_WARNING =
      "WARNING: Using incubator modules: jdk.incubator.vector\n";

  @TempDir
  static Path folder;

  @BeforeAll
  static void install() throws IOException {
    Path home = Files.createDirectory(folder.resolve("my tools"));
    String archive = Packaged.HOME + "-" + System.getProperty("aleator.version") + ".tar.gz";
    var tar = new ProcessBuilder("tar", "xzf", archive, "--strip-components=1");
    assertThat(Outcome.of(tar.directory(home.toFile())).exit()).isZero();
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("aleator"), Path.of("../my tools/bin/aleator"));
  }

  private static ProcessBuilder shell(String script) {
    ProcessBuilder shell = new ProcessBuilder("bash", "-o", "pipefail", "-c", script);
    shell.environment().put("JAVA_HOME", System.getProperty("java.home"));
    shell.environment().merge("PATH", folder.resolve("bin") + ":", (old, ours) -> ours + old);
    return shell.directory(folder.toFile());
  }

  @Test
  void firstCommandPrintsAKeyAndNothingElse() {
    Outcome outcome = Outcome.of(shell("aleator random --bytes 32 --hex"));
    assertThat(outcome.out()).matches("[0-9a-f]{64}\n");
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void warningOfTheJvmStaysOutOfTheData() {
    String clash = "JAVA_OPTS='-XX:+UseSerialGC -Xmx32m -Xmn64m' ";
    Outcome outcome = Outcome.of(shell(clash + "aleator random --bytes 32 --hex"));
    assertThat(outcome.out()).matches("[0-9a-f]{64}\n");
    assertThat(outcome.err()).contains("[warning]");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "aleator list | grep -c 'Pcg64\\|CameraTRNG'",
        "aleator random | head -c 1000000 | wc -c",
        "aleator numbers --quiet --seed 1 --num-values 1000000000 | head -1",
        "aleator random --seed 1 --bytes 125000 | aleator test sts - --format json",
        "aleator simulate fbm --hurst 0.7 --steps 999 --seed 1 --plot a.png | aleator estimate hurst - --series path",
        "aleator completion | bash -n && echo parsed"
      })
  void commandsWorkWithNoAvoidableWarning(String script) {
    Outcome outcome = Outcome.of(shell(script));
    assertThat(outcome.err()).doesNotContain("WARNING", "SLF4J", "\tat ");
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(outcome.out()).isNotBlank();
  }

  @Test
  void doctorSaysWhatWorksAndWhyTheRestDoesNot() {
    String absent =
        "ALEATOR_CAMERA_DEVICE=replay:nowhere ALEATOR_QCICADA_PORT=$PWD/nowhere ALEATOR_TIMEOUT=1m ";
    Outcome outcome = Outcome.of(shell(absent + "aleator doctor"));
    assertThat(outcome.exit()).isZero();
    assertThat(outcome.out())
        .containsPattern("ok +AleatorDRBG")
        .containsPattern("ok +Vector API")
        .containsPattern("no +CameraTRNG .*aleator.allowTestSources")
        .containsPattern("no +QCicadaQRNG .*nowhere");
    assertThat(outcome.err()).isEqualTo(VECTOR_WARNING);
  }

  @Test
  void endlessOutputNeverFillsADisk() {
    Outcome outcome = Outcome.of(shell("ulimit -f 1000; aleator random > endless"));
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).contains("add --bytes");
  }

  @Test
  @Timeout(120)
  void serviceTakesItsPortFromTheEnvironmentAndStopsCleanly() throws Exception {
    Process server = shell("PORT=0 exec aleator serve").start();
    try (BufferedReader messages = server.errorReader(UTF_8)) {
      Matcher url = Pattern.compile("http://127.0.0.1:\\d+$").matcher(messages.readLine());
      assertThat(url.find()).isTrue();
      assertThat(url.group()).doesNotEndWith(":8787");
      try (InputStream stream = URI.create(url.group() + "/stream").toURL().openStream()) {
        assertThat(stream.readNBytes(100_000)).hasSize(100_000);
        server.toHandle().destroy();
        assertThat(server.waitFor()).isZero();
      }
      assertThat(messages.lines().toList()).isEqualTo(List.of("aleator: stopped"));
    } finally {
      server.destroyForcibly();
    }
  }
}
