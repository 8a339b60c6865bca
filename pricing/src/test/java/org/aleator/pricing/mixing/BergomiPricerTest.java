package org.aleator.pricing.mixing;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.aleator.pricing.formulas.Black76;
import org.aleator.pricing.montecarlo.MonteCarlo;
import org.aleator.pricing.montecarlo.MonteCarloResult;
import org.aleator.pricing.montecarlo.Payoffs;
import org.aleator.pricing.montecarlo.Sampling;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.processes.volatility.Bergomi;
import org.aleator.processes.volatility.Heston;
import org.aleator.processes.volatility.RoughBergomi;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class BergomiPricerTest {
  private static final BergomiPricer PRICER = new BergomiPricer(1, 2048, 32);

  private static double[] smile(
      BergomiPricer pricer, StochasticProcess model, double maturity, double... strikes) {
    double[] maturities = new double[strikes.length];
    Arrays.fill(maturities, maturity);
    return pricer.volatilities(
        model, maturities, Arrays.stream(strikes).map(Math::log).toArray());
  }

  @Test
  void constantVarianceGivesAFlatSmile() {
    Bergomi model = new Bergomi(100, 0.05, 0.04, 0, 1, 0);
    assertArrayEquals(new double[] {0.2, 0.2, 0.2}, smile(PRICER, model, 0.1, 0.5, 1, 1.5), 1e-12);
  }

  @Test
  void theModelsAgreeWhereBothAreBrownian() {
    assertArrayEquals(
        smile(PRICER, new Bergomi(1, 0, 0.04, 2, 0, -0.7), 1.5, 0.6, 1, 1.4),
        smile(PRICER, new RoughBergomi(1, 0, 0.04, 2, 0.5, -0.7), 1.5, 0.6, 1, 1.4),
        1e-8);
  }

  /**
   * With no reversion the short smile is that of lognormal SABR with ν = volOfVol / 2: σ z / x(z),
   * from Hagan and others (2002). Their next term and the drift of √v are each under ν² T / 4 of
   * it.
   */
  @Test
  void wingsTwentyDeviationsOutMatchTheShortTimeLimit() {
    double volatility = 0.1;
    double nu = 1;
    double rho = -0.7;
    double maturity = 0.01;
    for (double logStrike : new double[] {-0.2, -0.1, 0.05, 0.15}) {
      double z = -nu / volatility * logStrike;
      double x = Math.log((Math.sqrt(1 - 2 * rho * z + z * z) + z - rho) / (1 - rho));
      double limit = volatility * z / x;
      Bergomi model = new Bergomi(1, 0, volatility * volatility, 2 * nu, 0, rho);
      assertEquals(
          limit,
          smile(PRICER, model, maturity, Math.exp(logStrike))[0],
          limit * nu * nu * maturity / 2);
    }
  }

  @Test
  void anOptionDoesNotDependOnTheOthers() {
    Bergomi model = new Bergomi(1, 0, 0.04, 2, 3, -0.7);
    double[] together =
        PRICER.volatilities(model, new double[] {2, 0.5, 2}, new double[] {0, 0, 0});
    assertEquals(smile(PRICER, model, 0.5, 1)[0], together[1]);
    assertEquals(smile(PRICER, model, 2, 1)[0], together[2]);
  }

  @Test
  void badArgumentsAreRefused() {
    assertThrows(IllegalArgumentException.class, () -> new BergomiPricer(1, 1000, 32));
    assertThrows(IllegalArgumentException.class, () -> new BergomiPricer(1, 1 << 30, 32));
    Heston heston = new Heston(1, 0, 0.04, 1, 0.04, 0.5, -0.7);
    assertThrows(IllegalArgumentException.class, () -> smile(PRICER, heston, 1, 1));
    for (double variance : new double[] {0, 1e-8}) {
      Bergomi still = new Bergomi(1, 0, variance, 0.1, 1, -0.5);
      String message = assertThrows(
              IllegalArgumentException.class, () -> smile(PRICER, still, 1, 2))
          .getMessage();
      assertTrue(message.contains("variance"), message);
    }
  }

  @Test
  @Tag("slow")
  void agreesWithTheEngine() {
    BergomiPricer pricer = new BergomiPricer(1, 1 << 16, 64);
    double[] strikes = {0.7, 1, 1.2};
    compare(pricer, new RoughBergomi(1, 0, 0.055, 1.9, 0.07, -0.9), 1, 1 << 17, 1024, strikes);
    compare(pricer, new RoughBergomi(1, 0, 0.09, 1.2, 0.3, -0.5), 0.3, 1 << 17, 256, strikes);
    compare(pricer, new Bergomi(1, 0, 0.04, 3, 4, -0.8), 1.5, 1 << 17, 1024, strikes);
  }

  /** Allows four of the engine's standard errors, which are several times the pricer's. */
  private static void compare(
      BergomiPricer pricer,
      StochasticProcess model,
      double maturity,
      int paths,
      int steps,
      double... strikes) {
    double[] volatilities = smile(pricer, model, maturity, strikes);
    MonteCarlo engine = MonteCarlo.of(model, 0, 7)
        .withSampling(Sampling.ANTITHETIC)
        .withPaths(paths)
        .withLongestStep(maturity / steps);
    for (int i = 0; i < strikes.length; i++) {
      Right right = strikes[i] < 1 ? Right.PUT : Right.CALL;
      MonteCarloResult expected =
          engine.price(Payoffs.of(new EuropeanOption(right, strikes[i], maturity)));
      assertEquals(
          expected.value(),
          Black76.price(right, 1, strikes[i], maturity, 0, volatilities[i]),
          4 * expected.standardError(),
          model + " at " + strikes[i]);
    }
  }
}
