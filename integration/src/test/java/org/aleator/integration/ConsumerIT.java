package org.aleator.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.aleator.testing.Outcome;
import org.aleator.testing.Project;
import org.aleator.testing.Snippet;
import org.aleator.testing.camera.Film;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A separate Maven project runs the README's snippets in the three ways that people deploy. */
@DisabledOnOs(OS.WINDOWS)
class ConsumerIT {
  @TempDir
  Path project;

  @Test
  void providerSnippetRuns(@TempDir Path frames) throws IOException {
    Film.sensor(160, 120, 20, 1).write(frames);
    List<String> options = List.of(
        "-Daleator.camera.device=replay:" + frames,
        "-Daleator.allowTestSources=true",
        "-Daleator.timeout=2m");
    assertThat(run("provider", "CameraTRNG", options))
        .allSatisfy(outcome -> assertThat(outcome.out()).contains("CameraTRNG", "replay"));
  }

  @Test
  void generatorSnippetRuns() throws IOException {
    List<String> options =
        Runtime.version().feature() >= 23 ? List.of("-javaagent:" + Packaged.AGENT) : List.of();
    assertThat(run("generators", "RandomGenerator.of", options))
        .allSatisfy(
            outcome -> assertThat(outcome.out()).contains("org.aleator.generators.Xoshiro256pp"));
  }

  /** Builds the README's snippet that holds {@code marker} against one module, and runs it. */
  private List<Outcome> run(String module, String marker, List<String> options) throws IOException {
    Snippet snippet = Snippet.in(Project.root().resolve("README.md")).stream()
        .filter(each -> each.code().contains(marker))
        .findFirst()
        .orElseThrow();
    Path sources = project.resolve("src/main/java");
    snippet.writeProgram(sources);
    Files.writeString(
        sources.resolve("module-info.java"),
        "module consumer { requires org.aleator." + module + "; }");
    build(module);

    String main = "snippets." + snippet.className();
    Path jar = project.resolve("target/consumer-1.jar");
    Path libraries = project.resolve("target/dependency");
    List<Outcome> outcomes = new ArrayList<>();
    for (List<String> launch : List.of(
        List.of("-cp", Packaged.join(List.of(jar, libraries.resolve("*"))), main),
        List.of("-p", Packaged.join(List.of(jar, libraries)), "-m", "consumer/" + main),
        List.of("-cp", project.resolve("target/shaded.jar").toString(), main))) {
      List<String> command = new ArrayList<>(options);
      command.addAll(launch);
      Outcome outcome = Outcome.ofJava(command.toArray(String[]::new));
      assertThat(outcome.exit()).as("%s: %s", launch, outcome).isZero();
      outcomes.add(outcome);
    }
    return outcomes;
  }

  private void build(String module) throws IOException {
    try (InputStream pom = getClass().getResourceAsStream("/consumer-pom.xml")) {
      Files.copy(pom, project.resolve("pom.xml"));
    }
    ProcessBuilder maven = new ProcessBuilder(
        Path.of(System.getProperty("maven.home"), "bin", "mvn").toString(),
        "-B",
        "-q",
        "-Dmaven.repo.local=" + Project.root().resolve("integration/target/repository"),
        "-Ddownloaded=" + Path.of(System.getProperty("maven.downloaded")).toUri(),
        "-Daleator.module=" + module,
        "-Daleator.version=" + System.getProperty("aleator.version"),
        "package");
    maven.environment().put("JAVA_HOME", System.getProperty("java.home"));
    maven.environment().merge("MAVEN_OPTS", " -XX:TieredStopAtLevel=1", String::concat);
    Outcome outcome = Outcome.of(maven.directory(project.toFile()));
    assertThat(outcome.exit()).as("%s", outcome).isZero();
  }
}
