package org.aleator.processes.fields;

import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.Expectations.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.aleator.processes.ImpulseResponses;
import org.aleator.processes.TimeGrid;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.GammaRatio;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FieldsTest {
  /** The autocovariance of ARFIMA(0, 0.3, 0) in closed form, on unit steps. */
  private static double arfima(double lag) {
    return GammaRatio.delta(lag + 0.3, 0.4)
        * Gamma.value(0.4)
        / (Gamma.value(0.3) * Gamma.value(0.7));
  }

  @Test
  void longMemoryHasHoskingsAutocorrelation() {
    ImpulseResponses series = ImpulseResponses.of(
        new StationaryGaussian(3, FieldsTest::arfima), TimeGrid.uniform(16, 16));
    double expected = Gamma.value(0.4) / Math.pow(Gamma.value(0.7), 2);
    for (int lag = 0; lag <= 16; lag++) {
      assertThat(series.covariance(16 - lag, 16)).isCloseTo(expected, within(1e-12));
      expected *= (lag + 0.3) / (lag + 0.7);
    }
  }

  @Test
  void smoothCovarianceGetsALargerCircle() {
    TimeGrid grid = TimeGrid.uniform(1, 8);
    StationaryGaussian smooth = new StationaryGaussian(3, new PoweredExponential(2, 1.5, 2));
    assertThat(smooth.workingBytes(grid)).isGreaterThan(4 * 32 * 8);
    ImpulseResponses series = ImpulseResponses.of(smooth, grid);
    for (int i = 0; i <= 8; i++) {
      assertThat(series.covariance(0, i)).isCloseTo(4 * Math.exp(-i * i / 144.0), within(4e-10));
    }
    expect(smooth, grid, 3000).moments(3, 4);
  }

  @Test
  void whatIsNoCovarianceIsRefused() {
    TimeGrid grid = TimeGrid.uniform(1, 8);
    assertRefused(
        () -> new StationaryGaussian(0, lag -> lag < 0.5 ? 1 : 0).scheme(grid),
        "cannot be sampled exactly");
    assertRefused(
        () -> new StationaryGaussian(0, lag -> Math.sqrt(0.5 - lag)).scheme(grid),
        "must be a finite number");
    assertRefused(() -> new StationaryGaussian(0, lag -> -1), "at lag 0");
  }

  /** Stein's covariance changes its form above a Hurst exponent of 0.75. */
  @ParameterizedTest
  @CsvSource({"0.05, 4, 6", "0.5, 2, 2", "0.75, 7, 3", "0.76, 2, 5", "0.99, 4, 4"})
  void fieldHasItsVariogramInEveryDirection(double hurst, int rows, int columns) {
    Function<RandomGenerator, SampledField> sampler =
        new FractionalField(hurst, 3).sampler(rows, columns, 0.4);
    ImpulseResponses field =
        new ImpulseResponses(random -> Stream.of(sampler.apply(random).toArray())
            .flatMapToDouble(Arrays::stream)
            .toArray());
    assertThat(field.covariance(0, 0)).isZero();
    for (int a = 0; a < rows * columns; a++) {
      for (int b = 0; b < a; b++) {
        int down = a / columns - b / columns;
        double distance = 0.4 * Math.hypot(down, a % columns - b % columns);
        assertThat(field.varianceOfDifference(a, b))
            .isCloseTo(9 * Math.pow(distance, 2 * hurst), within(1e-11));
      }
    }
  }

  @Test
  void fieldKeepsItsShapeAndItsLimits() {
    FractionalField model = new FractionalField(0.3, 1);
    SampledField field = model.sample(3, 5, 0.5, new Random(1));
    field.toArray()[2][4] = 0;
    assertThat(field.toArray()).hasDimensions(field.rows(), field.columns()).hasDimensions(3, 5);
    assertThat(field.at(2, 4))
        .isCloseTo(-1.0938839253602601, within(1e-12)); // A seed keeps its field.
    assertRefused(() -> model.sampler(1, 5, 1), "rows must lie in [2, 4097]");
    assertRefused(() -> model.sampler(5, 5000, 1), "columns must");
    assertRefused(() -> model.sampler(5, 5, 0), "spacing must");
  }
}
