package org.aleator.pricing.calibration.models;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.random.RandomGenerator;
import org.aleator.generators.Sfc64;
import org.aleator.pricing.fourier.FourierSlice;
import org.aleator.processes.Estimate;
import org.aleator.processes.Simulation;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.volatility.Heston;
import org.aleator.processes.volatility.HestonStochasticCorrelation;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class CorrelationMixtureTest {
  @Test
  void constantCorrelationGivesHestonsCumulant() {
    RandomGenerator random = new Sfc64(1);
    double[][] noise = CorrelationMixture.noise(8, 0);
    for (int i = 0; i < 200; i++) {
      Heston heston = new Heston(
          1,
          0,
          0.04,
          5 * random.nextDouble(),
          0.09,
          3 * random.nextDouble(),
          random.nextDouble(-1, 1));
      Complex z = Complex.ofCartesian(0.5, Math.exp(random.nextDouble(-2, 6)));
      double time = Math.exp(random.nextDouble(-4, 3));
      Complex expected = heston.cumulant(z, time);
      Complex actual = new CorrelationMixture(
              new HestonStochasticCorrelation(heston, 0, 0, 0), noise)
          .cumulant(z, time);
      assertEquals(0, actual.subtract(expected).abs(), 1e-10 * (1 + expected.abs()), "" + heston);
    }
  }

  /** The process's own scheme is the reference. Leaving out the correlation's noise must fail. */
  @Tag("slow")
  @Test
  void priceMatchesTheSimulatedProcess() {
    Heston heston = new Heston(1, 0, 0.04, 1.5, 0.04, 0.6, -0.8);
    var model = new HestonStochasticCorrelation(heston, 1, -0.4, 1.2);
    EuropeanOption call = EuropeanOption.call(1.2, 1);
    Estimate simulated = Simulation.of(model, TimeGrid.uniform(1, 64), 1)
        .estimate(500_000, path -> call.payoff(path.last()));
    double tolerance = 4 * simulated.standardError();
    assertEquals(simulated.value(), price(model, call), tolerance);
    double noiseless = price(new HestonStochasticCorrelation(heston, 1, -0.4, 0), call);
    assertTrue(Math.abs(noiseless - simulated.value()) > tolerance);
  }

  private static double price(HestonStochasticCorrelation model, EuropeanOption option) {
    var mixture = new CorrelationMixture(model, CorrelationMixture.noise(32, 0));
    return FourierSlice.of(mixture, option.maturity(), 0).price(option.right(), option.strike());
  }
}
