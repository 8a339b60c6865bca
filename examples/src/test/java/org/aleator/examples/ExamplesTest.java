package org.aleator.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.Random;
import org.aleator.generators.Generators;
import org.aleator.testing.Outcome;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExamplesTest {
  @Test
  void piIsWithinFourStandardErrors() {
    double standardError = Math.sqrt(Math.PI * (4 - Math.PI) / (1000 * 2048));
    assertThat(MonteCarloPi.estimate(Generators.of("Xoshiro256ppSimd", 1), 1000))
        .isCloseTo(Math.PI, within(4 * standardError));
  }

  @Test
  void particlesSpreadByOneAStep() {
    double standardError = 50 * Math.sqrt(2.0 / (16 * 1024));
    assertThat(Particles.spread(1, 50)).isCloseTo(50, within(4 * standardError));
  }

  @Test
  void roughTerrainHasMoreEdges() {
    assertThat(Terrain.draw(0.2, 7).split("# ", -1))
        .hasSizeGreaterThan(2 * Terrain.draw(0.9, 7).split("# ", -1).length);
  }

  /** The series is AR(1), whose forecasts have a mean and a variance in closed form. */
  @Test
  void forecastHasTheMomentsOfTheSeriesOwnModel(@TempDir Path folder) throws IOException {
    int rows = 20_000;
    double phi = 0.9;
    Random random = new Random(1);
    StringBuilder csv = new StringBuilder("date,level\n");
    double gap = 0;
    // It stops far from the mean, so that a forecast from another start would miss.
    for (int day = 0; day < rows || gap < 6; day++) {
      gap = phi * gap + random.nextGaussian();
      csv.append(LocalDate.ofEpochDay(day) + "," + (50 + gap) + "\n");
    }
    Path file = Files.writeString(folder.resolve("levels.csv"), csv);

    Outcome outcome =
        Outcome.ofJava("-cp", Outcome.classPath(), Forecast.class.getName(), file.toString());
    double[] ends = outcome.out().lines().mapToDouble(Double::parseDouble).toArray();
    assertThat(ends).as(outcome.err()).hasSize(1000);
    double mean = Arrays.stream(ends).average().orElseThrow();
    double variance =
        Arrays.stream(ends).map(end -> (end - mean) * (end - mean)).sum() / 999;
    double trueVariance = (1 - Math.pow(phi, 24)) / (1 - phi * phi);
    // Standard errors of the mean: 0.07 from the paths, 0.05 from the fitted level and 0.07 from
    // phi, so 0.11 in all. Of the variance: 4.5% from the paths and 2.5% from the fit, so 5.2%.
    assertThat(mean).isCloseTo(50 + Math.pow(phi, 12) * gap, within(4 * 0.11));
    assertThat(variance / trueVariance).isCloseTo(1, within(4 * 0.052));
  }

  @Test
  void keyComesFromTheNamedAlgorithm() {
    Outcome outcome =
        Outcome.ofJava("-cp", Outcome.classPath(), KeyFromDevice.class.getName(), "AleatorDRBG");
    assertThat(outcome.out()).contains("source: AleatorDRBG", "public key: MFkw");
  }
}
