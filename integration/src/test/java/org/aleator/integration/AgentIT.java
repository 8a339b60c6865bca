package org.aleator.integration;

import static org.aleator.integration.Packaged.AGENT;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.aleator.integration.programs.ListsGenerators;
import org.aleator.integration.programs.LooksAround;
import org.aleator.integration.programs.RoundTrips;
import org.aleator.testing.Outcome;
import org.aleator.testing.Project;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

class AgentIT {
  private static final String[] BUNDLED = {
    "org.objectweb.asm.ClassReader",
    "org.bouncycastle.util.Arrays",
    "com.sun.jna.Pointer",
    "org.aleator.generators.Generators"
  };

  @TempDir
  Path folder;

  private static void assertGoodGuest(Outcome outcome) {
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out())
        .contains("opened false", "native false", "jdk b3f4e5814323016c")
        .doesNotContainIgnoringCase("thread aleator");
  }

  @Test
  void copyOnItsOwnWorksAndShowsTheApplicationNoLibrary() throws IOException {
    Path odd = Files.createDirectory(folder.resolve("a b%20!"));
    Path copy = Files.copy(AGENT, odd.resolve("renamed.jar"));
    Outcome outcome =
        Packaged.run(List.of("-javaagent:" + copy), List.of(), LooksAround.class, BUNDLED);
    assertGoodGuest(outcome);
    assertThat(outcome.out()).contains("provider true").doesNotContain("sees");
  }

  @Test
  void beingOnTheClassPathDoesNothing() {
    Outcome outcome =
        Packaged.run(List.of(), List.of(Packaged.ALL_JARS), LooksAround.class, BUNDLED);
    assertGoodGuest(outcome);
    assertThat(outcome.out()).contains("provider false", "sees com.sun.jna.Pointer");
  }

  @Test
  void givenTwiceItIsQuiet() {
    String agent = "-javaagent:" + AGENT;
    assertGoodGuest(Packaged.run(List.of(agent, agent), List.of(), LooksAround.class));
  }

  /** The stored samples are those of the modules' own tests. 0.77... is NumPy's default_rng(42). */
  @Test
  void agentsObjectsRoundTripAndStoredOnesOpen() {
    String random = Project.root()
        .resolve("provider/core/src/test/resources/org/aleator/provider/camera-v1.ser")
        .toString();
    String generator =
        Project.root().resolve("generators/src/test/resources/serial-1.hex").toString();
    boolean hasGenerators = Runtime.version().feature() >= 23;
    Outcome outcome = Packaged.run(
        List.of("-javaagent:" + AGENT + "=first"),
        List.of(),
        RoundTrips.class,
        hasGenerators ? new String[] {random, generator} : new String[] {random});
    assertThat(outcome.err()).isEmpty();
    assertThat(outcome.out())
        .contains(
            "copy of AleatorDRBG differs true",
            "same provider true",
            "stored CameraTRNG",
            "released form true");
    if (hasGenerators) {
      assertThat(outcome.out()).contains("twins true", "stored 0.7739560485559633");
    }
  }

  private static List<String> generators(List<String> options, Path... jars) {
    return Packaged.run(options, List.of(jars), ListsGenerators.class)
        .out()
        .lines()
        .toList();
  }

  @Test
  void jdksGeneratorsStayFirstAndOursFollowWithTheSoundOnesAhead() {
    List<String> jdks = generators(List.of());
    List<String> all = generators(List.of("-javaagent:" + AGENT), Packaged.GENERATORS);
    assertThat(all.subList(0, jdks.size())).containsExactlyInAnyOrderElementsOf(jdks);
    assertThat(all.subList(jdks.size(), all.size()))
        .startsWith("Xoshiro256pp", "Xoshiro256ppSimd", "Pcg64")
        .containsSubsequence("Philox4x64", "Mt19937", "Mulberry32");
    if (Runtime.version().feature() < 23) {
      // Later JDKs order their own differently in each run.
      assertThat(all.subList(0, jdks.size())).isEqualTo(jdks);
      assertThat(generators(List.of("-javaagent:" + AGENT))).isEqualTo(jdks);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"provider | SUN", "provider,first | Aleator", "first,provider | Aleator"})
  void providerOptionLeavesTheGeneratorsOut(String option, String standard) {
    Outcome outcome =
        Packaged.run(List.of("-javaagent:" + AGENT + "=" + option), List.of(), LooksAround.class);
    assertGoodGuest(outcome);
    assertThat(outcome.out()).contains("provider true", "pcg false", "first " + standard);
  }

  @Test
  void unknownOptionStopsTheProgram() {
    Outcome outcome =
        Packaged.run(List.of("-javaagent:" + AGENT + "=frist"), List.of(), LooksAround.class);
    assertThat(outcome.exit()).isEqualTo(2);
    assertThat(outcome.err()).hasLineCount(1).contains("'frist'");
    assertThat(outcome.out()).isEmpty();
  }

  @Test
  @EnabledForJreRange(minVersion = 23)
  void unknownJdkGetsOneWarningAndKeepsItsGenerators() throws IOException {
    String name = "java/util/random/RandomGeneratorFactory$RandomGeneratorProperties.class";
    ClassWriter changed = new ClassWriter(0);
    try (InputStream original = Object.class.getModule().getResourceAsStream(name)) {
      new ClassReader(original).accept(new OneMoreComponent(changed), 0);
    }
    Files.createDirectories(folder.resolve(name).getParent());
    Files.write(folder.resolve(name), changed.toByteArray());

    Outcome outcome = Packaged.run(
        List.of("--patch-module=java.base=" + folder, "-javaagent:" + AGENT),
        List.of(),
        LooksAround.class);
    assertThat(outcome.err()).hasLineCount(1).contains("its layout", "use Generators.of");
    assertThat(outcome.out()).contains("pcg false", "jdk b3f4e5814323016c", "provider true");
  }

  private static final class OneMoreComponent extends ClassVisitor {
    OneMoreComponent(ClassWriter writer) {
      super(Opcodes.ASM9, writer);
    }

    @Override
    public void visitEnd() {
      visitRecordComponent("future", "I", null).visitEnd();
      super.visitEnd();
    }
  }
}
