package org.aleator.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.aleator.integration.programs.BootApplication;
import org.aleator.integration.programs.BusyListener;
import org.aleator.integration.programs.Redeploys;
import org.aleator.integration.programs.RoundTrips;
import org.aleator.testing.Outcome;
import org.aleator.testing.Project;
import org.aleator.testing.Snippet;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.boot.loader.tools.Library;
import org.springframework.boot.loader.tools.LibraryScope;
import org.springframework.boot.loader.tools.Repackager;

/**
 * Runs the manual's own classes in a Spring Boot jar and in a WAR, each with and without the agent.
 */
@Tag("containers")
@EnabledOnOs(OS.LINUX)
class ContainersIT {
  private static final List<Path> ALEATOR = Packaged.coreAnd("aleator-generators");
  private static final String AGENT = "-javaagent:" + Packaged.AGENT;

  @TempDir
  static Path folder;

  private static Path bootJar;
  private static Path war;

  @BeforeAll
  static void build() throws IOException {
    Snippet.assertCompile(List.of(Project.root().resolve("docs/containers.md")), folder);
    bootJar = archive(
        "boot.jar",
        "",
        "RandomnessConfiguration",
        List.of(BootApplication.class, RoundTrips.class),
        List.of());
    Repackager repackager = new Repackager(bootJar.toFile());
    repackager.setMainClass(BootApplication.class.getName());
    repackager.repackage(callback -> {
      for (Path jar : Stream.concat(
              ALEATOR.stream(), testJars("(spring-(?!boot-loader)|micrometer-).*"))
          .toList()) {
        callback.library(new Library(jar.toFile(), LibraryScope.COMPILE));
      }
    });
    war = archive(
        "app.war", "WEB-INF/classes/", "RandomnessListener", List.of(BusyListener.class), ALEATOR);
  }

  private static Stream<Path> testJars(String names) {
    return Stream.of(Outcome.classPath().split(File.pathSeparator))
        .map(Path::of)
        .filter(jar -> jar.getFileName().toString().matches(names));
  }

  private static Path archive(
      String name, String prefix, String snippet, List<Class<?>> programs, List<Path> libraries)
      throws IOException {
    Path file = folder.resolve(name);
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
      String compiled = "snippets/" + snippet + ".class";
      add(out, prefix + compiled, folder.resolve(compiled));
      for (Class<?> program : programs) {
        String path = program.getName().replace('.', '/') + ".class";
        add(out, prefix + path, Packaged.PROGRAMS.resolve(path));
      }
      for (Path jar : libraries) {
        add(out, "WEB-INF/lib/" + jar.getFileName(), jar);
      }
    }
    return file;
  }

  private static void add(JarOutputStream out, String name, Path file) throws IOException {
    out.putNextEntry(new JarEntry(name));
    Files.copy(file, out);
  }

  @Test
  void springBootInstallsItsOwnCopyAndRemovesIt() {
    Outcome outcome = Outcome.ofJava("-XX:TieredStopAtLevel=1", "-jar", bootJar.toString());
    assertThat(outcome.out().lines())
        .as(outcome.err())
        .containsExactly(
            "status HEALTHY",
            "own copy true",
            "copy true",
            "numpy 0.7739560485559633",
            "still installed false");
  }

  @Test
  void springBootUnderTheAgentHasAStatusAndKeepsItsGenerators() {
    Outcome outcome = Outcome.ofJava(
        "-XX:TieredStopAtLevel=1", AGENT + "=first", "-jar", bootJar.toString(), "by name");
    assertThat(outcome.out().lines())
        .as(outcome.err())
        .containsExactly(
            "by name Pcg64 Pcg64",
            "status HEALTHY",
            "own copy false",
            "copy true",
            "numpy 0.7739560485559633",
            "still installed true");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void tomcatRedeploysWithNoLeakOrWarning(boolean underAgent) {
    List<String> options = new ArrayList<>(List.of(
        "-XX:TieredStopAtLevel=1",
        "-Daleator.allowTestSources=true",
        "-Daleator.hwrng.device=/dev/urandom",
        "-Daleator.timeout=2m",
        // Tomcat needs these to look for leaks.
        "--add-opens=java.base/java.lang=ALL-UNNAMED",
        "--add-opens=java.base/java.io=ALL-UNNAMED",
        "--add-opens=java.base/java.util=ALL-UNNAMED",
        "--add-opens=java.base/java.util.concurrent=ALL-UNNAMED",
        "--add-opens=java.rmi/sun.rmi.transport=ALL-UNNAMED"));
    if (underAgent) {
      options.addAll(List.of(AGENT + "=first", "-DbyName=true"));
    }
    Outcome outcome = Packaged.run(
        options,
        testJars("tomcat-.*").toList(),
        Redeploys.class,
        folder.resolve("tomcat-" + underAgent).toString(),
        war.toString());
    assertThat(outcome.out().lines())
        .as(outcome.err())
        .containsExactly(
            "Pcg64 true HEALTHY", "Pcg64 true HEALTHY", "Pcg64 true HEALTHY", "leaked 0");
    assertThat(outcome.err().lines().filter(line -> !line.contains("TEST SOURCE")))
        .noneMatch(line -> line.matches("(WARNING|SEVERE).*"));
  }
}
