package org.aleator.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RandomnessTest {
  /** Our two modules, as folders of classes or as jars, and the library that they require. */
  private static final String MODULES =
      ".*((conformance|numerics).target.*[/\\\\]classes|(aleator-numerics|commons-numbers).*jar)";

  @TempDir
  Path folder;

  @Test
  void goodSourcesPass() throws IOException {
    Randomness.assertRandom(new SplittableRandom(42));
    Randomness.assertRandom(new ByteArrayInputStream(Vectors.e()));
    Randomness.assertRandom(
        Files.writeString(folder.resolve("e.hex"), HexFormat.of().formatHex(Vectors.e())));
  }

  @Test
  void stuckBitFailsAndNamesTheTest() {
    SplittableRandom random = new SplittableRandom(1);
    RandomGenerator stuck = () -> random.nextLong() | 1;
    assertThatThrownBy(() -> Randomness.assertRandom(stuck))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("FAIL", "Frequency");
  }

  @Test
  void lessThanOneStreamIsNeverAPass() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> Randomness.assertRandom(new ByteArrayInputStream(Vectors.noise(1, 124_999))))
        .withMessageContaining("125,000 bytes");
  }

  @Test
  void worksSilentlyOnTheModulePathAndLetsTheJvmEnd() throws IOException {
    Path program = Files.writeString(folder.resolve("Probe.java"), """
        class Probe {
          public static void main(String[] arguments) {
            org.aleator.conformance.Randomness.assertRandom(new java.util.SplittableRandom(42));
            System.out.print(org.aleator.conformance.Randomness.class.getModule().getName());
          }
        }
        """);
    String modules = Arrays.stream(Outcome.classPath().split(File.pathSeparator))
        .filter(entry -> entry.matches(MODULES))
        .collect(Collectors.joining(File.pathSeparator));
    assertThat(Outcome.ofJava(
            "-XX:TieredStopAtLevel=1",
            "-p",
            modules,
            "--add-modules",
            "org.aleator.conformance",
            program.toString()))
        .isEqualTo(new Outcome(0, "org.aleator.conformance", ""));
  }
}
