package org.aleator.cli.catalogue;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.Proxy;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.aleator.cli.Main;
import org.aleator.devices.Deadline;
import org.aleator.devices.DeviceException;
import org.aleator.devices.EntropySource;
import org.aleator.testing.Outcome;
import org.aleator.testing.serial.SimulatedGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A serial generator, a token and an application's own sources, as the command shows them. */
@Timeout(180)
class OtherSourcesTest {
  @TempDir
  Path folder;

  /** An application's source that works. */
  public static class Dice implements EntropySource {
    @Override
    public String description() {
      return "a cup of dice";
    }

    @Override
    public void read(byte[] destination, Deadline deadline) throws DeviceException {
      new Random().nextBytes(destination);
    }

    @Override
    public void close() {}
  }

  /** One that fails. */
  public static final class LostDice extends Dice {
    @Override
    public void read(byte[] destination, Deadline deadline) throws DeviceException {
      throw new DeviceException("the dice are lost", "look under the table");
    }
  }

  private ProcessBuilder aleator(List<String> registered, String... arguments) throws IOException {
    Path services = Files.createDirectories(folder.resolve("jar/META-INF/services"));
    Files.write(services.resolve(EntropySource.class.getName()), registered);
    List<String> command = new ArrayList<>(List.of(
        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
        "-XX:TieredStopAtLevel=1",
        "-Daleator.timeout=100s",
        "-Daleator.allowTestSources=true",
        "-Daleator.camera.device=replay:" + folder.resolve("absent"),
        "-Daleator.hwrng.device=" + folder.resolve("absent"),
        "-Daleator.serial.port=" + folder.resolve("port"),
        "-Daleator.token.provider=SUN",
        "-Daleator.token.algorithm=DRBG",
        "-cp",
        Outcome.classPath() + File.pathSeparator + folder.resolve("jar"),
        Main.class.getName()));
    command.addAll(List.of(arguments));
    return new ProcessBuilder(command);
  }

  private ProcessBuilder withDice(String... arguments) throws IOException {
    return aleator(List.of(Dice.class.getName(), LostDice.class.getName()), arguments);
  }

  @Test
  void listNamesRegisteredSourcesAndSurvivesABrokenRegistration() throws IOException {
    assertThat(Outcome.of(withDice("list")).out())
        .containsPattern("aleator.sources can name:\\s+Dice +org\\S+Dice\\s+LostDice ");
    Outcome broken = Outcome.of(aleator(List.of("com.example.Gone"), "list"));
    assertThat(broken.out()).contains("Pcg64");
    assertThat(broken.err()).contains("com.example.Gone not found", "correct or remove the jar");
  }

  @Test
  void doctorTriesEach() throws IOException {
    try (SimulatedGenerator generator = SimulatedGenerator.plugIn(folder)) {
      Outcome doctor = Outcome.of(withDice("doctor"));
      assertThat(doctor.exit()).as(doctor.err()).isZero();
      assertThat(doctor.out())
          .containsPattern("ok +SerialTRNG .*serial generator on " + generator.port())
          .containsPattern("ok +TokenRNG .*TEST SOURCE SUN/DRBG")
          .containsPattern("ok +Dice +a cup of dice")
          .containsPattern("no +LostDice +the dice are lost; look under the table");
    }
  }

  @Test
  void serveNamesEachAndCountsItsSeeds() throws Exception {
    try (SimulatedGenerator generator = SimulatedGenerator.plugIn(folder)) {
      ProcessBuilder builder = withDice("serve", "--port", "0");
      builder.environment().put("ALEATOR_SOURCES", "serial,token,Dice");
      Process server = builder.start();
      try (BufferedReader log = server.errorReader(UTF_8)) {
        String serving = log.lines()
            .filter(line -> line.startsWith("aleator: serving"))
            .findFirst()
            .orElseThrow();
        assertThat(serving).contains(generator.port(), "SUN/DRBG", "a cup of dice");
        String address = serving.substring(serving.lastIndexOf("http://127.0.0.1:"));
        assertThat(get(address + "/health")).isEqualTo("ok");
        assertThat(get(address + "/metrics"))
            .contains(
                "aleator_source_reseeds_total{source=\"serial\"} 1",
                "aleator_source_reseeds_total{source=\"token\"} 1",
                "aleator_source_reseeds_total{source=\"Dice\"} 1");
      } finally {
        server.destroyForcibly().waitFor();
      }
    }
  }

  private static String get(String address) throws IOException {
    try (InputStream body =
        URI.create(address).toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
      return new String(body.readAllBytes(), UTF_8);
    }
  }
}
