package org.aleator.processes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.aleator.processes.gaussian.BrownianMotion;
import org.aleator.processes.gaussian.FractionalBrownianMotion;
import org.aleator.processes.noise.PowerLawNoise;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.Test;

class SeparateJvmTest {
  /**
   * Reduces 160 MB of paths, makes 26 MB of spectra, and prints a path that needs a long filter.
   */
  public static void main(String[] arguments) {
    Simulation.of(new BrownianMotion(0, 0, 1), TimeGrid.uniform(1, 1000), 1)
        .estimate(20_000, SamplePath::last);
    for (int i = 1; i < 200; i++) {
      new FractionalBrownianMotion(i / 200.0, 1).sample(TimeGrid.uniform(1, 16_384), new Random(1));
    }
    System.out.print(pinkNoise());
  }

  private static int pinkNoise() {
    return Arrays.hashCode(
        PowerLawNoise.pink(1).sample(TimeGrid.uniform(1, 50_000), new Random(1)));
  }

  @Test
  void smallHeapSufficesAndMoreProcessorsChangeNothing() {
    Outcome outcome = Outcome.ofJava(
        "-Xmx24m",
        "-XX:+UseSerialGC",
        "-XX:ActiveProcessorCount=8",
        "-cp",
        Outcome.classPath(),
        SeparateJvmTest.class.getName());
    assertThat(outcome).isEqualTo(new Outcome(0, Integer.toString(pinkNoise()), ""));
  }
}
