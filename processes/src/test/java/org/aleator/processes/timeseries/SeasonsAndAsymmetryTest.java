package org.aleator.processes.timeseries;

import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.Expectations.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.aleator.processes.ImpulseResponses;
import org.aleator.processes.TimeGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SeasonsAndAsymmetryTest {
  private static final TimeGrid GRID = TimeGrid.uniform(1, 30);

  /** From statsmodels: arma_acovf of the reduced polynomials of SARIMAX (1, 0, 1)(1, 0, 1, 4). */
  @ParameterizedTest
  @CsvSource({
    "0, 9.180555972953",
    "1, 6.335296769346",
    "4, -1.477214966191",
    "5, -1.059810572502",
    "9, 0.803081066708"
  })
  void seasonalSeriesIsStationaryFromItsFirstValue(int lag, double expected) {
    Arima arima = new Arima(List.of(0.6), 0, List.of(0.3), 5, 2);
    ImpulseResponses series =
        ImpulseResponses.of(new SeasonalArima(arima, 4, List.of(-0.5), 0, List.of(0.2)), GRID);
    assertThat(series.covariance(0, lag)).isCloseTo(expected, within(1e-10));
    assertThat(series.covariance(20, 20 + lag)).isCloseTo(expected, within(1e-10));
  }

  @Test
  void differencingUndoesBothSummations() {
    double[] y = new Arima(List.of(0.6), 0, List.of(), 1, 1).sample(GRID, new Random(1));
    Arima summed = new Arima(List.of(0.6), 1, List.of(), 1, 1);
    double[] x = new SeasonalArima(summed, 4, List.of(), 1, List.of()).sample(GRID, new Random(1));
    for (int i = 5; i < x.length; i++) {
      assertThat(x[i] - x[i - 1] - x[i - 4] + x[i - 5]).isCloseTo(y[i], within(1e-12));
    }
  }

  @Test
  void fallsRaiseTheVarianceAtTheirOwnLag() {
    GjrGarch model = new GjrGarch(0.4, List.of(0.1), List.of(0.0, 0.2), List.of(0.4));
    assertThat(model.longRunVariance()).isCloseTo(1, within(1e-15));
    // E[v sign(x)] two steps after x is -gamma times the long-run variance, over 2.
    expect(model, TimeGrid.uniform(1, 6), 20_000)
        .moments(0, 1)
        .mean(path -> path.component(1)[0], 1, 1e-15)
        .mean(path -> (path.component(1)[6] - 1) * Math.signum(path.values()[4]), -0.1)
        .mean(path -> (path.component(1)[6] - 1) * Math.signum(path.values()[5]), 0);
  }

  @Test
  void egarchOfOrderOneIsEgarch() {
    assertThat(new HigherOrderEgarch(-0.2, List.of(0.15), List.of(-0.08), List.of(0.9))
            .sample(GRID, new Random(1)))
        .containsExactly(
            new Egarch(-0.2, 0.15, -0.08, 0.9).sample(GRID, new Random(1)), within(1e-13));
  }

  /** The variance of an AR(2) is (1 - b)/((1 + b) ((1 - b)² - a²)) times that of its shocks. */
  @Test
  void logVarianceOfHigherOrderIsAnAutoregression() {
    double shocks = 0.16 * (1 - 2 / Math.PI) + 0.09;
    expect(
            new HigherOrderEgarch(-1, List.of(0.0, 0.4), List.of(0.0, -0.3), List.of(0.5, 0.3)),
            GRID,
            5000)
        .mean(path -> Math.log(path.component(1)[30]), -5)
        .mean(
            path -> Math.pow(Math.log(path.component(1)[30]) + 5, 2), shocks * 0.7 / (1.3 * 0.24));
  }

  @Test
  void modelsThatExplodeOrGoNegativeAreRefused() {
    Arima noise = new Arima(List.of(), 0, List.of(), 0, 1);
    List<Double> none = List.of();
    assertRefused(
        () -> new SeasonalArima(noise, 4, List.of(1.0), 0, none), "use seasonalDifferences");
    assertRefused(
        () -> new SeasonalArima(noise, 600, none, 0, List.of(0.1, 0.1)), "the longest lag");
    assertRefused(() -> new GjrGarch(1, none, List.of(-0.1), none), "arch + asymmetry at lag 1");
    assertRefused(() -> new GjrGarch(1, none, List.of(0.4), List.of(0.8)), "below 1");
    assertRefused(
        () -> new HigherOrderEgarch(0, none, none, List.of(0.6, 0.5)),
        "persistence must be stationary");
  }
}
