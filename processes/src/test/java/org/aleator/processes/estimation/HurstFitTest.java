package org.aleator.processes.estimation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.aleator.generators.Generators;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.gaussian.FractionalGaussianNoise;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class HurstFitTest {
  private final RandomGenerator random = Generators.of("Xoshiro256PlusPlus", 2);

  private double[] noise(double hurst, int length) {
    return new FractionalGaussianNoise(hurst, 1).series(length, random);
  }

  @ParameterizedTest
  @EnumSource
  void noiseAndItsPathAgreeInAnyUnit(HurstMethod method) {
    double[] noise = noise(0.7, 1001);
    double[] path = Arrays.stream(SeriesArithmetic.sums(noise))
        .map(value -> 3e-7 - 1e-9 * value)
        .toArray();
    assertThat(HurstFit.of(path, SeriesKind.PATH, method).hurst())
        .isCloseTo(HurstFit.of(noise, SeriesKind.NOISE, method).hurst(), within(1e-5));
  }

  @Test
  void rescaledRangeReadsWhiteNoiseAsOneHalf() {
    Score score = new Study(200).hurst(HurstMethod.RESCALED_RANGE, 0.5, 1000).score("hurst");
    assertThat(score.bias()).isCloseTo(0, within(4 * score.rmse() / Math.sqrt(200)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.1, 0.5, 0.9})
  void pathReadAsNoiseIsFlagged(double hurst) {
    assertThat(HurstFit.of(SeriesArithmetic.sums(noise(hurst, 2000)), SeriesKind.NOISE)
            .warnings())
        .anyMatch(warning -> warning.contains("noise and path"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 0.8})
  void noiseReadAsPathIsFlagged(double hurst) {
    assertThat(HurstFit.of(noise(hurst, 2000), SeriesKind.PATH).warnings())
        .anyMatch(warning -> warning.contains("noise and path"));
  }

  @Test
  void shortMemoryIsNotPassedOffAsLong() {
    double[] values = noise(0.5, 4000);
    for (int t = 1; t < values.length; t++) {
      values[t] += 0.4 * values[t - 1];
    }
    assertThat(HurstFit.of(values, SeriesKind.NOISE).warnings())
        .anyMatch(warning -> warning.contains("spectrum"));
  }

  @Test
  void longSeriesOfPrimeLengthHasAsymptoticError() {
    HurstFit fit = HurstFit.of(noise(0.5, 100_003), SeriesKind.NOISE);
    double error = fit.uncertainty().orElseThrow().standardError();
    // Fisher's information at H = 1/2 is the sum over lags of the squared slope of the correlation.
    double information = IntStream.range(1, 10_000)
        .mapToDouble(lag -> new FractionalGaussianNoise(0.500001, 1).autocorrelation(lag) * 1e6)
        .map(slope -> slope * slope)
        .sum();
    assertThat(error).isCloseTo(1 / Math.sqrt(100_003 * information), withinPercentage(1));
    assertThat(fit.hurst()).isCloseTo(0.5, within(4 * error));
    assertThat(fit.warnings()).isEmpty();
  }
}
