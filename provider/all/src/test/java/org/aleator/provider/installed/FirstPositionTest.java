package org.aleator.provider.installed;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.NoSuchAlgorithmException;
import java.security.Provider;
import java.security.ProviderException;
import java.security.SecureRandom;
import java.security.Security;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.UUID;
import java.util.stream.Collectors;
import org.aleator.testing.Outcome;
import org.aleator.testing.ReferenceData;
import org.aleator.testing.camera.Film;
import org.aleator.testing.qcicada.SimulatedQCicada;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each test starts a JVM whose security properties file puts Aleator first. */
class FirstPositionTest {
  @TempDir
  static Path folder;

  private static String keyStore;

  @BeforeAll
  static void makeServerKey() {
    keyStore = folder.resolve("server.p12").toString();
    List<String> keytool = new ArrayList<>();
    keytool.add(Path.of(System.getProperty("java.home"), "bin", "keytool").toString());
    keytool.addAll(List.of("-genkeypair", "-keyalg", "EC", "-dname", "CN=localhost"));
    keytool.addAll(List.of("-keystore", keyStore, "-storepass", DefaultProbe.PASSWORD));
    keytool.add("-J-XX:TieredStopAtLevel=1");
    assertThat(Outcome.of(new ProcessBuilder(keytool)).exit()).isZero();
  }

  @Test
  void drbgServesTheWholeJvm() throws IOException {
    assertServesTheWholeJvm("AleatorDRBG", Map.of("aleator.drbg", "HMAC_DRBG"), "HMAC_DRBG");
  }

  @Test
  void cameraServesTheWholeJvm() throws IOException {
    Path frames = Film.sensor(160, 120, 12, 1).write(Files.createDirectory(folder.resolve("film")));
    assertServesTheWholeJvm(
        "CameraTRNG", Map.of("aleator.camera.device", "replay:" + frames), "replay");
  }

  @Test
  void cameraServesTheWholeJvmFromRealFrames() throws IOException {
    Path frames = ReferenceData.path("data/camera/emva-ccd-12bit/dark");
    assertServesTheWholeJvm(
        "CameraTRNG", Map.of("aleator.camera.device", "replay:" + frames), "emva");
  }

  @Test
  void qcicadaServesTheWholeJvm() throws IOException {
    try (SimulatedQCicada unit = SimulatedQCicada.plugIn()) {
      assertServesTheWholeJvm("QCicadaQRNG", unit.settings(), unit.serial());
    }
  }

  @Test
  void hardwareGeneratorServesTheWholeJvm() throws IOException {
    Path device = writeNoise(folder.resolve("hwrng"));
    assertServesTheWholeJvm("HwRNG", Map.of("aleator.hwrng.device", device.toString()), "TEST");
  }

  static Path writeNoise(Path file) throws IOException {
    byte[] noise = new byte[10_000];
    new Random(1).nextBytes(noise);
    return Files.write(file, noise);
  }

  private static void assertServesTheWholeJvm(
      String algorithm, Map<String, String> settings, String origin) throws IOException {
    Outcome outcome = run(algorithm, settings, Outcome.classPath(), DefaultProbe.class, keyStore);
    assertThat(outcome.exit()).as(outcome.err()).isZero();
    assertThat(outcome.out().lines())
        .anyMatch(line -> line.startsWith("default " + algorithm) && line.contains(origin))
        .contains("interrupted true", "strong " + algorithm, "seed 20", "uuid 4", "seeded 0")
        .contains("iv 12", "pair EC", "tls 42");
  }

  @Test
  void absentDefaultNeitherFallsBackNorBreaksTheJdkForGood() throws IOException {
    String device = folder.resolve("late").toString();
    Outcome outcome = run(
        "HwRNG",
        Map.of("aleator.hwrng.device", device),
        Outcome.classPath(),
        LateDevice.class,
        writeNoise(folder.resolve("early")).toString(),
        device);
    assertThat(outcome.out()).as(outcome.err()).contains("this computer has no", "then 4");
  }

  static final class LateDevice {
    private LateDevice() {}

    public static void main(String[] arguments) throws IOException {
      try {
        System.out.println(UUID.randomUUID());
      } catch (ProviderException e) {
        System.out.println(e.getMessage());
      }
      Files.move(Path.of(arguments[0]), Path.of(arguments[1]));
      System.out.println("then " + UUID.randomUUID().version());
    }
  }

  @Test
  void applicationCanLoadJnaBeforeTheDeviceIsThere() throws IOException {
    Map<String, String> absent =
        Map.of("aleator.hwrng.device", folder.resolve("none").toString());
    Outcome outcome = run("HwRNG", absent, Outcome.classPath(), JnaFirst.class);
    assertThat(outcome.out()).as(outcome.err()).startsWith("loaded");
  }

  static final class JnaFirst {
    private JnaFirst() {}

    public static void main(String[] arguments) {
      System.out.println("loaded " + com.sun.jna.Native.POINTER_SIZE);
    }
  }

  @Test
  void missingLibrariesHarmOnlyTheDevicesThatNeedThem() throws IOException {
    String ours = Arrays.stream(Outcome.classPath().split(File.pathSeparator))
        .filter(entry -> !entry.endsWith(".jar") || entry.contains("aleator-"))
        .collect(Collectors.joining(File.pathSeparator));
    Map<String, String> settings = Map.of(
        "aleator.hwrng.device", writeNoise(folder.resolve("bare")).toString(),
        "aleator.camera.device", folder.resolve("video").toString(),
        "aleator.qcicada.port", folder.resolve("tty").toString(),
        "aleator.qcicada.unauthenticated", "true");
    Outcome outcome = run("AleatorDRBG", settings, ours, EachAlgorithm.class);
    assertThat(outcome.out())
        .as(outcome.err())
        .contains("AleatorDRBG gave 8", "HwRNG gave 8")
        .contains("CameraTRNG is not available", "QCicadaQRNG is not available");
  }

  static final class EachAlgorithm {
    private EachAlgorithm() {}

    public static void main(String[] arguments) {
      for (String name : List.of("CameraTRNG", "QCicadaQRNG", "HwRNG", "AleatorDRBG")) {
        try {
          System.out.println(
              name + " gave " + SecureRandom.getInstance(name).generateSeed(8).length);
        } catch (NoSuchAlgorithmException e) {
          System.out.println(e.getMessage());
        }
      }
    }
  }

  private static Outcome run(
      String algorithm,
      Map<String, String> settings,
      String classPath,
      Class<?> main,
      String... arguments)
      throws IOException {
    List<String> lines = new ArrayList<>(List.of("security.provider.1=Aleator"));
    for (Provider provider : Security.getProviders()) {
      lines.add("security.provider." + (lines.size() + 1) + "=" + provider.getName());
    }
    lines.add("aleator.defaultAlgorithm=" + algorithm);
    lines.add("securerandom.strongAlgorithms=" + algorithm + ":Aleator");
    Path file = Files.write(folder.resolve("java.security"), lines);

    List<String> command = new ArrayList<>(List.of("-XX:TieredStopAtLevel=1", "-cp", classPath));
    command.add("-Djava.security.properties=" + file);
    command.addAll(List.of("-Daleator.allowTestSources=true", "-Daleator.timeout=2m"));
    settings.forEach((name, value) -> command.add("-D" + name + "=" + value));
    command.add(main.getName());
    command.addAll(List.of(arguments));
    return Outcome.ofJava(command.toArray(String[]::new));
  }
}
