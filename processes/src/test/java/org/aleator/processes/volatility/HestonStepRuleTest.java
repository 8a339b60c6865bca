package org.aleator.processes.volatility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.aleator.processes.Estimate;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.pricing.EuropeanOption;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Steps within Heston's rule bias a price by under 1% of the price at the money. */
class HestonStepRuleTest {
  private static Simulation withinTheRule(Heston model, double maturity) {
    int steps = (int) Math.ceil(maturity / model.longestStep(maturity));
    return Simulation.of(model, TimeGrid.uniform(maturity, steps), 42);
  }

  /** The first price is Lewis's integral, and the second Black and Scholes's at 20%. */
  @ParameterizedTest
  @CsvSource({"0.1, 3, 4, 1.600", "20, 1e-8, 1, 7.966"})
  void longStepsGetAWarningAndTheRuleGivesThePrice(
      double reversion, double volOfVol, int tooFewSteps, double price) {
    Heston model = new Heston(100, 0, 0.04, reversion, 0.04, volOfVol, -0.9);
    EuropeanOption put = EuropeanOption.put(100, 1);
    Simulation coarse = Simulation.of(model, TimeGrid.uniform(1, tooFewSteps), 42);
    assertThat(model.biasWarning(coarse.grid()))
        .get()
        .asString()
        .contains("too long", "use steps of at most");
    assertThat(coarse.estimate(200_000, path -> put.payoff(path.last())).value())
        .isGreaterThan(1.1 * price);

    Simulation fine = withinTheRule(model, 1);
    assertThat(model.biasWarning(fine.grid())).isEmpty();
    EuropeanOption call = EuropeanOption.call(100, 1);
    Estimate estimate = fine.estimate(20_000, path -> call.payoff(path.last()));
    assertThat(estimate.value())
        .isCloseTo(price, within(0.01 * price + 4 * estimate.standardError()));
  }

  @Test
  void oneLongStepAmongShortOnesGetsTheWarning() {
    Heston model = new Heston(100, 0, 0.04, 1, 0.04, 0.3, -0.5);
    assertThat(model.biasWarning(TimeGrid.of(0, 0.01, 0.02, 1))).isPresent();
  }

  @Test
  @Tag("slow")
  void ruleHoldsOnRandomModels() {
    SplittableRandom random = new SplittableRandom(2);
    for (int tested = 0; tested < 150; ) {
      double maturity = between(random, 0.05, 10);
      Heston model = new Heston(
          100,
          0,
          between(random, 0.005, 0.3),
          between(random, 0.05, 20),
          between(random, 0.005, 0.3),
          between(random, 0.05, 3),
          random.nextDouble(-0.95, 0.7));
      Simulation simulation = withinTheRule(model, maturity);
      if (simulation.grid().steps() > 100) {
        continue;
      }
      tested++;
      double atTheMoney = EuropeanOption.put(100, maturity).fourierPrice(model, 0);
      // At the money, a price is about 0.4 of the spot times the standard deviation.
      for (double deviations = -1; deviations <= 1; deviations++) {
        EuropeanOption put =
            EuropeanOption.put(100 * Math.exp(deviations * atTheMoney / 40), maturity);
        Estimate estimate = simulation.estimate(300_000, path -> put.payoff(path.last()));
        assertThat(estimate.value())
            .as("%s on %s", put, model)
            .isCloseTo(
                put.fourierPrice(model, 0),
                within(0.01 * atTheMoney + 4 * estimate.standardError()));
      }
    }
  }

  private static double between(SplittableRandom random, double least, double most) {
    return least * Math.pow(most / least, random.nextDouble());
  }
}
