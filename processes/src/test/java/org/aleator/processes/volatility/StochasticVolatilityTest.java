package org.aleator.processes.volatility;

import static org.aleator.processes.Expectations.COARSE;
import static org.aleator.processes.Expectations.assertRefused;
import static org.aleator.processes.Expectations.black;
import static org.aleator.processes.Expectations.expect;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.aleator.processes.SamplePath;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.jump.NormalJumps;
import org.aleator.processes.pricing.EuropeanOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StochasticVolatilityTest {
  private static final Heston ANDERSEN = new Heston(100, 0, 0.04, 0.5, 0.04, 1, -0.9);

  private static ToDoubleFunction<SamplePath> call(double strike) {
    return path -> Math.max(0, path.last() - strike);
  }

  /** With these steps, Euler's scheme gives 28.5 if it floors v and 14.2 if it truncates it. */
  @Test
  void hestonPricesAndersensHardestCaseAtEightStepsAYear() {
    expect(ANDERSEN, TimeGrid.uniform(10, 80), 60_000)
        .mean(call(100), 13.08467014)
        .mean(path -> path.last() > 0 && path.component(1)[80] >= 0 ? 1 : 0, 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 1})
  void hestonHasTheExactForwardAndVarianceMomentsOnLongSteps(double xi) {
    double decay = Math.exp(-3);
    double mean = 0.04 + 0.05 * decay;
    expect(new Heston(100, 0.1, 0.09, 1.5, 0.04, xi, -0.9), COARSE, 200_000)
        .mean(SamplePath::last, 100 * Math.exp(0.2))
        .mean(path -> path.component(1)[3], mean)
        .mean(
            path -> Math.pow(path.component(1)[3] - mean, 2),
            xi * xi / 1.5 * (1 - decay) * (0.09 * decay + 0.02 * (1 - decay)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-200, 1e-90, 1e-12})
  void hestonWithoutVolOfVolIsBlackScholes(double xi) {
    Heston model = new Heston(100, 0, 0.09, 2, 0.04, xi, -0.9);
    double expected = black(100, 110, 0.04 + 0.05 * (1 - Math.exp(-2)) / 2);
    assertThat(EuropeanOption.call(110, 1).fourierPrice(model, 0))
        .isCloseTo(expected, within(1e-9));
    expect(model, TimeGrid.uniform(1, 20), 40_000).mean(call(110), expected);
  }

  /** A simulation draws them two at a time. These parameters take both of the step's branches. */
  @Test
  void hestonPathIsTheSameAloneAndAmongOthers() {
    for (TimeGrid grid : List.of(COARSE, TimeGrid.uniform(10, 80))) {
      Simulation simulation = Simulation.of(ANDERSEN, grid, 3).withAntitheticPaths();
      List<Long> indices = simulation.reduce(
          3,
          10,
          ArrayList::new,
          (seen, path) -> {
            SamplePath alone = simulation.path(path.index());
            assertThat(path.values()).isEqualTo(alone.values());
            assertThat(path.component(1)).isEqualTo(alone.component(1));
            seen.add(path.index());
          },
          List::addAll);
      assertThat(indices).containsExactly(3L, 4L, 5L, 6L, 7L, 8L, 9L);
    }
  }

  @Test
  void hestonWithoutVarianceGrowsAtItsDrift() {
    assertThat(new Heston(100, 0.1, 0, 1, 0, 0.5, -0.5).sample(COARSE, new Random(1))[3])
        .isCloseTo(100 * Math.exp(0.2), within(1e-10));
  }

  @Test
  void stepWithNoMartingaleCorrectionIsRefused() {
    assertRefused(
        () -> new Heston(100, 0, 1, 2, 1, 2, 1).sample(TimeGrid.uniform(20, 1), new Random(1)),
        "use more steps");
  }

  @Test
  void batesWithSteadyVarianceHasMertonsPublishedPrice() {
    Heston steady = new Heston(100, 0.05, 0.0225, 1, 0.0225, 0, 0);
    Bates model = new Bates(steady, 0.1, new NormalJumps(-0.9, 0.45));
    assertThat(EuropeanOption.call(100, 0.25).fourierPrice(model, 0.05))
        .isCloseTo(4.391246, within(1e-6));
  }

  /** Hagan, Kumar, Lesniewski and Woodward's expansion is good to about 1% of these prices. */
  @ParameterizedTest
  @CsvSource({"0.5, 0.04", "0.5, 0.06", "1, 0.06"})
  void sabrAgreesWithHagansFormula(double beta, double strike) {
    double forward = 0.05;
    double alpha = 0.2 * Math.pow(forward, 1 - beta);
    double nu = 0.5;
    double rho = -0.5;
    double level = alpha / Math.pow(forward * strike, (1 - beta) / 2);
    double moneyness = Math.log(forward / strike);
    double z = nu / level * moneyness;
    double x = Math.log((Math.sqrt(1 - 2 * rho * z + z * z) + z - rho) / (1 - rho));
    double implied = level
        / (1 + Math.pow((1 - beta) * moneyness, 2) / 24)
        * z
        / x
        * (1
            + Math.pow((1 - beta) * level, 2) / 24
            + rho * beta * nu * level / 4
            + (2 - 3 * rho * rho) * nu * nu / 24);
    double side = Math.signum(strike - forward);
    double price = black(forward, strike, implied * implied) - Math.max(0, forward - strike);
    expect(new Sabr(forward, alpha, beta, nu, rho), TimeGrid.uniform(1, 50), 50_000)
        .mean(path -> Math.max(0, side * (path.last() - strike)), price, 0.02 * price);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.07, 0.5})
  void roughBergomiHasTheCovariancesOfItsDefinition(double hurst) {
    double logVariance = 1.5 * 1.5 * Math.pow(2, 2 * hurst);
    ToDoubleFunction<SamplePath> driver =
        path -> Math.log(path.component(1)[16] / 0.04) + logVariance / 2;
    // The Brownian motion of the price, as its log returns reveal it.
    ToDoubleFunction<SamplePath> motion = path -> IntStream.range(0, 16)
        .mapToDouble(i -> {
          double variance = path.component(1)[i];
          double logReturn = Math.log(path.values()[i + 1] / path.values()[i]);
          return (logReturn - (0.1 - variance / 2) / 8) / Math.sqrt(variance);
        })
        .sum();
    expect(new RoughBergomi(1, 0.1, 0.04, 1.5, hurst, -0.9), TimeGrid.uniform(2, 16), 60_000)
        .mean(driver, 0)
        .mean(path -> Math.pow(driver.applyAsDouble(path), 2), logVariance)
        .mean(
            path -> driver.applyAsDouble(path) * motion.applyAsDouble(path),
            -0.9 * 1.5 * Math.sqrt(2 * hurst) * Math.pow(2, hurst + 0.5) / (hurst + 0.5))
        .mean(path -> Math.pow(motion.applyAsDouble(path), 2), 2);
  }
}
