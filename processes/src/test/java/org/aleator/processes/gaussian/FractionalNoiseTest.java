package org.aleator.processes.gaussian;

import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.Expectations.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.aleator.generators.Generators;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.schemes.CirculantSpectrum;
import org.apache.commons.statistics.distribution.NormalDistribution;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class FractionalNoiseTest {
  @ParameterizedTest
  @CsvFileSource(resources = "fgn_autocovariance.csv", numLinesToSkip = 1)
  void autocorrelationMatchesSixtyDigitArithmetic(double hurst, long lag, double expected) {
    assertThat(new FractionalGaussianNoise(hurst, 1).autocorrelation(-lag))
        .isCloseTo(expected, withinPercentage(1e-12));
  }

  /**
   * The noise is linear in its draws, so unit vectors give its covariance with no sampling error.
   */
  @ParameterizedTest
  @ValueSource(doubles = {1e-300, 1e-9, 0.01, 0.3, 0.5, 0.500001, 0.7, 0.9, 0.9999, 1 - 1e-16})
  void everyCovarianceIsExact(double hurst) {
    for (int half = 2; half <= 64; half *= 2) {
      double[][] responses = new double[2 * half][2 * half];
      for (int draw = 0; draw < responses.length; draw++) {
        responses[draw][draw] = 1;
        CirculantSpectrum.of(hurst, half).colour(responses[draw]);
      }
      double worst = 0;
      for (int i = 0; i <= half; i++) {
        for (int j = 0; j <= i; j++) {
          double covariance = 0;
          for (double[] response : responses) {
            covariance += response[i] * response[j];
          }
          worst = Math.max(worst, Math.abs(covariance - textbook(hurst, i - j)));
        }
      }
      assertThat(worst).isLessThan(1e-11);
    }
  }

  private static double textbook(double hurst, int lag) {
    return (Math.pow(lag + 1, 2 * hurst) + Math.pow(Math.abs(lag - 1), 2 * hurst)) / 2
        - Math.pow(lag, 2 * hurst);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 0.9})
  void motionScalesWithTheRequestedGridAndNotThePaddedOne(double hurst) {
    double power = 2 * hurst;
    expect(new FractionalBrownianMotion(hurst, 2), TimeGrid.uniform(3, 9), 30_000)
        .law(NormalDistribution.of(0, 2 * Math.pow(3, hurst))::cumulativeProbability)
        .mean(
            path -> path.values()[3] * path.last(),
            2 * (1 + Math.pow(3, power) - Math.pow(2, power)));
    expect(new FractionalGaussianNoise(hurst, 2), TimeGrid.uniform(2, 8), 30_000)
        .moments(0, 4 * Math.pow(0.25, power));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 1025, 1026})
  void seriesHasTheLengthAsked(int length) {
    assertThat(new FractionalGaussianNoise(0.9, 1).series(length, new Random(1)))
        .hasSize(length);
  }

  /** Zeroing the negative eigenvalues of the textbook formula would add 28% here. */
  @Test
  void strongMemoryOverAMillionStepsKeepsTheVarianceOfDifferences() {
    assertDifferences(0.99, 1 << 20);
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 0.01, 0.499999, 0.7, 0.99, 0.999999})
  void longestSeriesIsRight(double hurst) {
    assertDifferences(hurst, 1 << 24);
  }

  private static void assertDifferences(double hurst, int length) {
    double[] x = new FractionalGaussianNoise(hurst, 1).series(length, Generators.of("Pcg64", 1));
    for (int lag : new int[] {1, 10}) {
      double mean = IntStream.range(lag, length)
          .mapToDouble(i -> (x[i] - x[i - lag]) * (x[i] - x[i - lag]))
          .average()
          .orElseThrow();
      // Neighbouring differences are correlated, which at most quadruples the variance 2/n.
      assertThat(mean / (2 - 2 * textbook(hurst, lag)))
          .isCloseTo(1, within(4 * Math.sqrt(8.0 / length)));
    }
  }

  @Test
  void limitsAreNamed() {
    assertRefused(
        () -> new FractionalBrownianMotion(1.2, 1), "hurst must lie in (0, 1), but was 1.2");
    assertRefused(
        () -> new FractionalBrownianMotion(0.7, 1).scheme(TimeGrid.uniform(1, (1 << 24) + 1)),
        "[1, 16777216]");
  }
}
