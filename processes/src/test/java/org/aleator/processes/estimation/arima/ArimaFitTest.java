package org.aleator.processes.estimation.arima;

import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.estimation.FitExamples.ARMA;
import static org.aleator.processes.estimation.FitExamples.assertErrors;
import static org.aleator.processes.estimation.FitExamples.assertEstimates;
import static org.aleator.processes.estimation.FitExamples.series;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.estimation.samples.SeriesArithmetic;
import org.aleator.processes.timeseries.Arima;
import org.junit.jupiter.api.Test;

class ArimaFitTest {
  private static final double[] VALUES = series(ARMA, 300, 1);

  /** SARIMAX(x - 10, order, tolerance=0).loglike of statsmodels 0.13.5, with the variance 4. */
  @Test
  void likelihoodIsTheKalmanFilters() {
    assertThat(likelihood(2, 1, 0.9 / 1.4, -0.4, -0.5)).isCloseTo(-640.6707305313, within(1e-8));
    assertThat(likelihood(0, 1, 1)).as("ma = -1").isCloseTo(-31141.29861846, within(1e-7));
    assertThat(likelihood(0, 0)).isCloseTo(-1139.015838424, within(1e-8));
  }

  /** R 4.2.2: arima(x, c(2, 0, 1), method = "ML") and predict(fit, 3). */
  @Test
  void armaAgreesWithR() {
    ArimaFit fit = ArimaFit.of(VALUES, 2, 0, 1);
    assertEstimates(fit, 1e-4, 0.9591751361, -0.4213292301, 0.4874530279, 10.01646721, 2.035225752);
    assertErrors(fit, 0.2, 0.0745852, 0.0698919, 0.0761553, 0.377471);
    assertThat(fit.logLikelihood()).isCloseTo(-639.948114078, within(1e-8));
    assertThat(fit.warnings()).isEmpty();
    assertThat(meanPath(fit))
        .containsExactly(new double[] {VALUES[299], 13.77048, 12.96297, 11.26100}, within(1e-4));
  }

  /**
   * R's arima(x, c(1, 1, 2)) stops at a lower peak, -413.13, unless it starts beside this one. The
   * values are statsmodels' SARIMAX of the differences, started there.
   */
  @Test
  void integratedSeriesReachesItsHigherPeak() {
    double[] values = series(new Arima(List.of(0.5), 1, List.of(0.3, -0.2), 0, 1), 300, 2);
    ArimaFit fit = ArimaFit.of(values, 1, 1, 2);
    assertEstimates(fit, 1e-4, 0.924476692, -0.167600292, -0.612100266, Math.sqrt(0.920129645));
    assertErrors(fit, 0.1, 0.0941949, 0.121464, 0.100620);
    assertThat(fit.logLikelihood()).isCloseTo(-412.2218082284, within(1e-8));
    assertThat(meanPath(fit))
        .containsExactly(new double[] {values[299], 44.985825, 45.053324, 45.115724}, within(1e-4));
  }

  @Test
  void wrongOrdersDrawWarnings() {
    double[] walk = SeriesArithmetic.sums(series(new Arima(List.of(), 0, List.of(), 0, 1), 300, 3));
    assertThat(ArimaFit.of(walk, 1, 0, 0).warnings()).anyMatch(w -> w.contains("unit root"));
    assertThat(ArimaFit.of(walk, 0, 2, 1).warnings()).anyMatch(w -> w.contains("unit circle"));
    assertThat(ArimaFit.of(VALUES, 0, 0, 0, false).warnings())
        .anyMatch(w -> w.contains("fit a mean"))
        .anyMatch(w -> w.contains("are correlated"));
  }

  @Test
  void polynomialHasNoNoise() {
    double[] parabola = IntStream.range(0, 50).mapToDouble(t -> t * t / 10.0).toArray();
    assertRefused(() -> ArimaFit.of(parabola, 1, 2, 0, true), "no noise");
    assertRefused(() -> ArimaFit.of(parabola, 1, 3, 0), "no noise");
  }

  private static double likelihood(int arLags, int maLags, double... partials) {
    double[] point = DoubleStream.concat(Arrays.stream(partials), DoubleStream.of(Math.log(2), 10))
        .toArray();
    return new ArmaLikelihood(VALUES, arLags, maLags).at(point);
  }

  /** The series is linear in its errors, so two mirrored paths average to the forecast. */
  private static double[] meanPath(ArimaFit fit) {
    double[][] pair = Simulation.of(fit.process(), TimeGrid.uniform(3, 3), 1)
        .withAntitheticPaths()
        .paths(2);
    return IntStream.range(0, 4).mapToDouble(t -> (pair[0][t] + pair[1][t]) / 2).toArray();
  }
}
