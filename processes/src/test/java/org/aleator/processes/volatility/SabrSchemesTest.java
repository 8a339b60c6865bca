package org.aleator.processes.volatility;

import static org.aleator.processes.Expectations.expect;
import static org.assertj.core.api.Assertions.assertThat;

import org.aleator.processes.SamplePath;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SabrSchemesTest {
  private static final TimeGrid TEN_STEPS = TimeGrid.uniform(1, 10);

  /** The call is from Cai, Song and Chen (2017), "Exact simulation of the SABR model". */
  @Test
  void forwardThatOftenReachesZeroKeepsItsMeanAndItsPrice() {
    expect(new ShiftedSabr(0.05, 0.4, 0.3, 0.6, 0, 0), TEN_STEPS, 100_000)
        .mean(SamplePath::last, 0.05)
        .mean(path -> Math.max(0, path.last() - 0.05), 0.0394, 5e-5);
  }

  @Test
  void eulersSchemeMissesThatMeanAndSaysSo() {
    Sabr euler = new Sabr(0.05, 0.4, 0.3, 0.6, 0);
    assertThat(Simulation.of(euler, TEN_STEPS, 1)
            .estimate(20_000, SamplePath::last)
            .value())
        .isGreaterThan(0.06);
    assertThat(euler.biasWarning(TimeGrid.uniform(1, 1000)))
        .get()
        .asString()
        .contains("ShiftedSabr");
    assertThat(new Sabr(0.05, 0.04, 0.5, 0.4, -0.3).biasWarning(TEN_STEPS)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0, -0.9", "0.5, 0.6", "1, -0.5", "0.7, -1"})
  void shiftedForwardKeepsItsMeanAboveItsFloor(double elasticity, double correlation) {
    double volatility = 0.8 * Math.pow(0.02, 1 - elasticity);
    ShiftedSabr model = new ShiftedSabr(-0.01, volatility, elasticity, 0.4, correlation, 0.03);
    expect(model, TEN_STEPS, 20_000).mean(SamplePath::last, -0.01);
    Simulation.of(model, TEN_STEPS, 2)
        .forEach(500, path -> assertThat(path.last()).isGreaterThanOrEqualTo(-0.03));
  }

  /**
   * The prices are Black's at Hagan's volatility, from QuantLib's sabrVolatility. That expansion is
   * taken to be good to 1% of a price here; a wrong sign of the correlation moves each by over 20%.
   */
  @ParameterizedTest
  @CsvSource({"-0.6, 0.0004737", "0.6, 0.001025"})
  void correlationGivesTheSkew(double correlation, double price) {
    expect(new ShiftedSabr(0.05, 0.04, 0.5, 0.4, correlation, 0), TimeGrid.uniform(1, 25), 40_000)
        .mean(path -> Math.max(0, path.last() - 0.06), price, 0.01 * price);
  }

  /** By Itô's formula, the variance is ∫ E a², and the covariance with a is ρ ν times that. */
  @Test
  void normalForwardHasItsMomentsOnBothSidesOfZero() {
    double variance = 0.01 * 0.01 * Math.expm1(0.5 * 0.5) / (0.5 * 0.5);
    expect(new NormalSabr(-0.005, 0.01, 0.5, -0.6), TEN_STEPS, 60_000)
        .moments(-0.005, variance)
        .mean(path -> (path.last() + 0.005) * path.component(1)[10], -0.6 * 0.5 * variance);
    expect(new NormalSabr(-0.005, 0.01, 0, -0.6), TEN_STEPS, 20_000).moments(-0.005, 1e-4);
  }
}
