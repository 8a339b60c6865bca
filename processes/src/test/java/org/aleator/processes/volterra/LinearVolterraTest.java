package org.aleator.processes.volterra;

import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.Expectations.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.Stream;
import org.aleator.numerics.Quadrature;
import org.aleator.processes.Expectations;
import org.aleator.processes.ImpulseResponses;
import org.aleator.processes.SamplePath;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.schemes.GivenNormals;
import org.apache.commons.numbers.gamma.Gamma;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinearVolterraTest {
  private static final TimeGrid GRID = TimeGrid.uniform(2, 8);

  @ParameterizedTest
  @CsvSource({"0.1, 0", "0.1, 1e-9", "0.3, 2", "0.5, 9", "0.9, 0.5"})
  void cellIntegralsAreThoseOfTheKernel(double hurst, double decay) {
    VolterraKernel kernel = new VolterraKernel(hurst, decay);
    for (double from : new double[] {0.01, 2}) {
      assertThat(kernel.integral(from, 3))
          .isCloseTo(Quadrature.integrate("K", kernel::value, from, 3, 0), withinPercentage(1e-10));
      assertThat(kernel.squareIntegral(from, 3))
          .isCloseTo(
              Quadrature.integrate("K²", u -> Math.pow(kernel.value(u), 2), from, 3, 0),
              withinPercentage(1e-10));
    }
  }

  @ParameterizedTest
  @CsvSource({"1e-9, 0", "0.1, 0", "0.3, 2", "0.499999, 0", "0.5, 1"})
  void exponentialsFitTheKernel(double hurst, double decay) {
    VolterraKernel kernel = new VolterraKernel(hurst, decay);
    List<VolterraKernel.Exponential> terms = kernel.exponentials(1e-5, 10);
    assertThat(terms.size()).isLessThan(36);
    for (double lag = 1e-5; lag <= 10; lag *= 1.2) {
      double at = lag;
      assertThat(terms.stream()
              .mapToDouble(term -> term.weight() * Math.exp(-term.rate() * at))
              .sum())
          .isCloseTo(kernel.value(lag), withinPercentage(1e-3));
    }
    assertRefused(() -> VolterraKernel.fractional(0.6).exponentials(1, 2), "at most 0.5");
  }

  @ParameterizedTest
  @CsvSource({
    "0.001, 0",
    "0.1, 0",
    "0.2, 0",
    "0.3, 5",
    "0.5, 2",
    "0.5, 1e6",
    "0.9, 0",
    "0.9, 12",
    "0.999, 16"
  })
  void variancesAreExactAndCovariancesNearlySo(double hurst, double decay) {
    VolterraKernel kernel = new VolterraKernel(hurst, decay);
    ImpulseResponses process = ImpulseResponses.of(new VolterraProcess(kernel, 2), GRID);
    for (int i = 1; i < 8; i += 3) {
      assertThat(process.covariance(i, i))
          .isCloseTo(4 * kernel.squareIntegral(0, GRID.time(i)), withinPercentage(1e-7));
      // With u = y^4, the integrand has no singularity.
      double covariance = Quadrature.integrate(
          "K K",
          y -> 16 * y * y * y * kernel.value(Math.pow(y, 4)) * kernel.value(Math.pow(y, 4) + 0.25),
          0,
          Math.pow(GRID.time(i), 0.25),
          1e-10);
      assertThat(process.covariance(i, i + 1))
          .isCloseTo(covariance, within(1e-3 * process.covariance(1, 1)));
    }
  }

  /**
   * From mpmath: integrals of products of u^(H - 1/2) hyp1f1(1, H + 1/2, -reversion u)/Γ(H + 1/2).
   */
  @ParameterizedTest
  @CsvSource({
    "0.1, 3, 1.2969211962226, 0.047148662",
    "0.8, 3, 0.121013584688461, 0.094585548",
    "0.2, 60, 0.165379881623375, -0.000602651"
  })
  void roughOuHasItsMoments(double hurst, double reversion, double variance, double covariance) {
    RoughOu model = new RoughOu(5, reversion, 1, 1, hurst);
    ImpulseResponses process = ImpulseResponses.of(model, GRID);
    assertThat(process.covariance(8, 8)).isCloseTo(variance, withinPercentage(1e-6));
    assertThat(process.covariance(7, 8))
        .isCloseTo(covariance, within(3e-4 * process.covariance(1, 1)));
    GivenNormals still = () -> 0;
    assertThat(model.sample(GRID, still)[1])
        .isCloseTo(1 + 4 * Math.exp(-reversion / 4), within(1e-14));
  }

  @Test
  void roughGbmKeepsItsForwardAndHasBlacksPrices() {
    RoughGbm model = new RoughGbm(100, 0.05, 0.2, 0.1);
    double forward = 100 * Math.exp(0.1);
    double black = Expectations.black(
        forward, 110, 0.04 * Math.pow(2, 0.2) / (0.2 * Math.pow(Gamma.value(0.6), 2)));
    EuropeanOption call = EuropeanOption.call(110, 2);
    assertThat(call.fourierPrice(model, 0)).isCloseTo(black, within(1e-9));
    expect(model, TimeGrid.uniform(2, 2), 20_000)
        .mean(SamplePath::last, forward)
        .mean(path -> call.payoff(path.last()), black);
  }

  /** A sum of stable values has the L^alpha norm of its weights as its scale. */
  @ParameterizedTest
  @CsvSource({
    "2, 0.02",
    "2, 0.1",
    "2, 0.3",
    "2, 0.95",
    "1.5, 0.05",
    "1.5, 0.3",
    "1.5, 0.6667",
    "1.5, 0.99",
    "1, 0.02",
    "1, 0.2",
    "1, 0.6",
    "1, 0.99"
  })
  void stableIncrementsAreStationaryAndSelfSimilar(double alpha, double hurst) {
    int steps = 8;
    StableConvolution convolution = new StableConvolution(alpha, hurst, steps);
    double[][] responses = new double[100][steps + 1];
    for (int draw = 0; draw < responses.length; draw++) {
      int[] wait = {draw};
      convolution.fill(() -> wait[0]-- == 0 ? 1 : 0, Math.pow(steps, hurst), responses[draw]);
    }
    for (int[] ends : new int[][] {{0, 1}, {1, 2}, {7, 8}, {2, 7}}) {
      double mass = Stream.of(responses)
          .mapToDouble(x -> Math.pow(Math.abs(x[ends[1]] - x[ends[0]]), alpha))
          .sum();
      assertThat(Math.pow(mass, 1 / alpha))
          .isCloseTo(Math.pow(ends[1] - ends[0], hurst), withinPercentage(1));
    }
  }

  @Test
  void stableMotionHasItsCharacteristicFunction() {
    expect(new LinearFractionalStable(1.3, 0.4, 0.5), TimeGrid.uniform(3, 2), 6000)
        .mean(path -> Math.cos(path.last()), Math.exp(-Math.pow(0.5 * Math.pow(3, 0.4), 1.3)))
        .mean(
            path -> Math.cos(path.last() / 4), Math.exp(-Math.pow(0.125 * Math.pow(3, 0.4), 1.3)));
  }
}
