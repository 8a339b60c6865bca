package org.aleator.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.aleator.integration.programs.BesideBcFips;
import org.aleator.integration.programs.TriesAlgorithms;
import org.aleator.testing.Outcome;
import org.aleator.testing.Project;
import org.aleator.testing.camera.Film;
import org.aleator.testing.qcicada.SimulatedQCicada;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The provider's core alone, and with one driver at a time. */
class CoreIT {
  @TempDir
  Path folder;

  @Test
  void weighsUnderFourHundredKilobytes() {
    assertThat(Packaged.CORE.stream().mapToLong(jar -> jar.toFile().length()).sum())
        .isBetween(1L, 400_000L);
  }

  @Test
  @Tag("containers")
  void linksIntoAnImageOfJavaBaseAlone() throws IOException {
    Path image = folder.resolve("image");
    StringWriter messages = new StringWriter();
    PrintWriter log = new PrintWriter(messages);
    int exit = ToolProvider.findFirst("jlink")
        .orElseThrow()
        .run(
            log,
            log,
            "--module-path",
            Packaged.join(Packaged.CORE),
            "--add-modules",
            "org.aleator.provider.core",
            "--output",
            image.toString());
    assertThat(exit).as("%s", messages).isZero();
    assertThat(
            inImage(image, "--list-modules").out().lines().map(line -> line.replaceAll("@.*", "")))
        .containsExactly("java.base", "org.aleator.devices.core", "org.aleator.provider.core");

    String file = "-Djava.security.properties="
        + Files.writeString(
            folder.resolve("aleator.security"),
            "security.provider.1=Aleator\nsecurity.provider.2=SUN\n");
    String programs = "--class-path=" + Packaged.PROGRAMS;
    String main = TriesAlgorithms.class.getName();
    assertThat(inImage(
                image,
                file,
                "-Daleator.allowTestSources=true",
                "-Daleator.hwrng.device=/dev/urandom",
                "-Daleator.timeout=2m",
                programs,
                main,
                "AleatorDRBG",
                "HwRNG",
                "CameraTRNG")
            .out())
        .contains(
            "AleatorDRBG works",
            "HwRNG works",
            "add the artifact org.aleator:aleator-devices-camera");
    assertThat(inImage(image, file, "-Daleator.jmx=true", programs, main, "AleatorDRBG")
            .out())
        .contains("aleator.jmx must be false in a runtime without the module java.management");
  }

  private static Outcome inImage(Path image, String... arguments) {
    List<String> command = new ArrayList<>(List.of(image.resolve("bin/java").toString()));
    command.addAll(List.of(arguments));
    return Outcome.of(new ProcessBuilder(command));
  }

  @Test
  @Tag("containers")
  void worksBesideBcFips() {
    List<Path> jars = new ArrayList<>(Packaged.CORE);
    jars.add(Project.root().resolve("integration/target/dependency/bc-fips.jar"));
    List<String> options =
        List.of("--enable-native-access=ALL-UNNAMED", "-Djava.io.tmpdir=" + folder);
    Outcome outcome = Packaged.run(options, jars, BesideBcFips.class);
    assertThat(outcome.out().lines()).as(outcome.err()).containsExactly("AleatorDRBG 42");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void qcicadaNeedsNoneOfTheCamerasJars() throws IOException {
    try (SimulatedQCicada unit = SimulatedQCicada.plugIn()) {
      List<String> options = new ArrayList<>(List.of("-Daleator.timeout=2m"));
      unit.settings().forEach((name, value) -> options.add("-D" + name + "=" + value));
      assertWorksOnBothPaths(
          options,
          "QCicadaQRNG",
          "aleator-devices-qcicada",
          "aleator-devices-serial",
          "jSerialComm",
          "bcprov-jdk18on");
    }
  }

  @Test
  void cameraNeedsNoneOfTheQCicadasJars() throws IOException {
    List<String> options = List.of(
        "-Daleator.timeout=2m",
        "-Daleator.allowTestSources=true",
        "-Daleator.camera.device=replay:" + Film.sensor(160, 120, 40, 1).write(folder));
    assertWorksOnBothPaths(
        options,
        "CameraTRNG",
        "aleator-devices-camera",
        "webcam-capture",
        "openpnp-capture-java",
        "jna-jpms",
        "slf4j-api");
  }

  private static void assertWorksOnBothPaths(
      List<String> options, String algorithm, String... driver) {
    List<Path> jars = Packaged.coreAnd(driver);
    List<String> modular = new ArrayList<>(options);
    modular.addAll(
        List.of("--module-path=" + Packaged.join(jars), "--add-modules=org.aleator.provider.core"));
    for (Outcome outcome : List.of(
        Packaged.run(options, jars, TriesAlgorithms.class, algorithm),
        Packaged.run(modular, List.of(), TriesAlgorithms.class, algorithm))) {
      assertThat(outcome.out().lines()).as(outcome.err()).containsExactly(algorithm + " works");
    }
  }

  @Test
  void releasedModuleGivesEveryMechanismAndJmx() {
    List<String> jars = List.of(
        "aleator-provider",
        "aleator-devices",
        "aleator-devices-camera",
        "aleator-devices-qcicada",
        "aleator-devices-serial",
        "bcprov-jdk18on",
        "jSerialComm",
        "webcam-capture",
        "openpnp-capture-java",
        "jna-jpms",
        "slf4j-api");
    List<String> options = List.of(
        "--module-path=" + Packaged.join(Packaged.coreAnd(jars.toArray(String[]::new))),
        "--limit-modules=org.aleator.provider",
        "--add-modules=org.aleator.provider",
        "-Daleator.drbg=HMAC_DRBG",
        "-Daleator.jmx=true");
    Outcome outcome = Packaged.run(options, List.of(), TriesAlgorithms.class, "AleatorDRBG");
    assertThat(outcome.out().lines()).as(outcome.err()).containsExactly("AleatorDRBG works");
  }
}
