package org.aleator.cli.judge;

import static org.aleator.cli.Run.aleator;
import static org.aleator.cli.Run.piping;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.STRING;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.random.RandomGeneratorFactory;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.aleator.cli.Run;
import org.aleator.generators.Algorithm;
import org.aleator.generators.Generators;
import org.aleator.testing.Project;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class CrushCommandTest {
  @TempDir
  Path folder;

  @Test
  void goodPipePassesAndSaysWhatRanAtWhatSize() {
    byte[] bytes = new byte[1_000_000];
    new SplittableRandom(1).nextBytes(bytes);
    Run run = piping(bytes, "test", "crush", "-", "--format=json");
    assertThat(run.exit()).isZero();
    assertThat(run.json().get("fitted").getAsBoolean()).isTrue();
    assertThat(run.json().getAsJsonObject("skipped").keySet()).contains("Gap");
    JsonObject first = run.json().getAsJsonArray("statistics").get(0).getAsJsonObject();
    assertThat(first.get("name").getAsString()).isEqualTo("LinearComplexity high half");
    assertThat(first.get("size").getAsString()).isEqualTo("41,666 64-bit words");
    assertThat(first.get("finding").isJsonNull()).isTrue();
  }

  @Test
  void badGeneratorOfTheJdkFailsInWordsOnTheTerminalAndThePage() throws IOException {
    Path page = folder.resolve("report.html");
    Run run = aleator(
        "test", "crush", "--algorithm=random", "--seed=1", "--bytes=1600000", "--html", page);
    assertThat(run.exit()).isEqualTo(1);
    // Bit 16 of its state is inverted after every 2^16 steps, or 2^15 words of 64 bits.
    String finding = "a linear recurrence of length 32,769";
    assertThat(run.out()).contains("FAIL", finding);
    assertThat(Files.readString(page)).contains(finding, "<td class=\"fail\">");
  }

  static Stream<String> generators() {
    return Stream.of(
            Generators.all().stream().map(Algorithm::name),
            Stream.of("AleatorDRBG"),
            RandomGeneratorFactory.all().map(RandomGeneratorFactory::name))
        .flatMap(names -> names)
        .distinct();
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("generators")
  void manualGivesTheMeasuredVerdict(String name) throws IOException {
    Run run = JudgedAlgorithms.takesSeed(name)
        ? aleator("test", "crush", "--algorithm", name, "--seed=2026", "--format=json")
        : aleator("test", "crush", "--algorithm", name, "--format=json");
    String failed = run.json().getAsJsonArray("statistics").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(statistic -> !statistic.get("passed").getAsBoolean())
        .map(statistic -> statistic.get("test").getAsString())
        .distinct()
        .collect(Collectors.joining(", "));
    assertThat(Files.readAllLines(Project.root().resolve("docs/generators.md")))
        .filteredOn(row -> row.contains("`" + name + "`") && row.matches(".*\\| (pass|FAIL) \\|.*"))
        .singleElement(STRING)
        .endsWith(run.exit() == 0 ? "| pass | |" : "| FAIL | " + failed + " |");
  }

  @Test
  void badInputExitsWithTwo() {
    Run run = piping(TestCommandTest.noise(5000), "test", "crush", "-");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("too little data: 5,000 bytes");
    assertThat(aleator("test", "crush", "--algorithm=SecureRandom", "--seed=1").err())
        .contains("drop --seed");
  }
}
