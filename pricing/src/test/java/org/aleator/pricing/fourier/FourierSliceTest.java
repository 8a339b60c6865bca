package org.aleator.pricing.fourier;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.SplittableRandom;
import org.aleator.pricing.Greeks;
import org.aleator.pricing.HestonRows;
import org.aleator.pricing.ReferenceRow;
import org.aleator.pricing.ReferenceTable;
import org.aleator.pricing.contracts.DigitalOption;
import org.aleator.pricing.formulas.BlackScholes;
import org.aleator.pricing.formulas.DigitalFormulas;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.PriceModel;
import org.aleator.processes.diffusion.GeometricBrownianMotion;
import org.aleator.processes.jump.Kou;
import org.aleator.processes.jump.Merton;
import org.aleator.processes.jump.NormalInverseGaussian;
import org.aleator.processes.jump.NormalJumps;
import org.aleator.processes.jump.VarianceGamma;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.processes.volatility.Bates;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

class FourierSliceTest {
  @ParameterizedTest
  @ReferenceTable("heston_corners")
  void hestonMatchesTheTable(ReferenceRow row) {
    assertBothMethodsMatch(row, HestonRows.model(row));
  }

  @ParameterizedTest
  @ReferenceTable("bates_corners")
  void batesMatchesTheTable(ReferenceRow row) {
    NormalJumps jumps = new NormalJumps(row.number("jump_mean"), row.number("jump_deviation"));
    assertBothMethodsMatch(row, new Bates(HestonRows.model(row), row.number("intensity"), jumps));
  }

  private static void assertBothMethodsMatch(ReferenceRow row, PriceModel model) {
    EuropeanOption option =
        new EuropeanOption(row.right(), row.number("strike"), row.number("maturity"));
    double rate = row.number("rate");
    row.assertMatches("price", option.fourierPrice(model, rate));
    row.assertMatches(
        "price",
        FourierSlice.of(model, option.maturity(), rate).price(option.right(), option.strike()));
  }

  /** The two share no quadrature, and mostly no contour. */
  @Test
  void agreesWithTheSingleIntegralAndKeepsParity() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 30; trial++) {
      double volatility = random.nextDouble(0.05, 0.5);
      double shape = random.nextDouble(0.1, 1);
      PriceModel model = switch (trial % 5) {
        case 0 -> new Heston(100, 0.01, volatility, 1, 0.04, 2 * shape, random.nextDouble(-1, 1));
        case 1 -> new Merton(100, 0.01, 0, 1, new NormalJumps(-0.1, shape / 2));
        case 2 -> new Kou(100, 0.01, volatility, 2, shape, 3, 4);
        case 3 -> new VarianceGamma(100, 0.01, volatility, -0.2, shape);
        default -> new NormalInverseGaussian(100, 0.01, volatility, -0.2, shape);
      };
      double maturity = Math.exp(random.nextDouble(-5, 2));
      double strike = random.nextDouble(50, 200);
      FourierSlice slice = FourierSlice.of(model, maturity, 0);
      double call = slice.prices(Right.CALL, 100, strike)[1];
      assertEquals(EuropeanOption.call(strike, maturity).fourierPrice(model, 0), call, 3e-11);
      assertEquals(
          100 * Math.exp(0.01 * maturity) - strike, call - slice.price(Right.PUT, strike), 1e-12);
    }
  }

  @Test
  void digitalsAndGreeksAreThoseOfBlackScholes() {
    BlackScholesMarket market = new BlackScholesMarket(100, 0.05, 0.02, 0.3);
    for (double maturity : new double[] {0.001, 2}) {
      FourierSlice slice =
          FourierSlice.of(new GeometricBrownianMotion(100, 0.03, 0.3), maturity, 0.05);
      for (Right right : Right.values()) {
        for (double strike : new double[] {60, 99, 101, 180}) {
          Greeks greeks = BlackScholes.greeks(new EuropeanOption(right, strike, maturity), market);
          DigitalOption cash =
              new DigitalOption(DigitalOption.Kind.CASH, right, strike, 1, maturity);
          assertEquals(greeks.delta(), slice.delta(right, strike), 1e-10);
          assertEquals(greeks.gamma(), slice.gamma(strike), 1e-10);
          assertEquals(
              DigitalFormulas.price(cash, market), slice.cashOrNothing(right, strike), 1e-10);
        }
      }
    }
  }

  @Test
  void farWingImpliesTheModelsVolatility() {
    double maturity = 7.0 / 365;
    double price = FourierSlice.of(new GeometricBrownianMotion(100, 0, 0.2), maturity, 0)
        .price(Right.CALL, 165);
    // Black's formula in mpmath.
    assertEquals(1, price / 4.4393116753611e-74, 1e-9);
  }

  /** The figures are sums over the count of jumps, in mpmath. */
  @Test
  void revivalsAreFollowedButALatticeHasNoDensity() {
    FourierSlice blurred =
        FourierSlice.of(new Merton(100, 0, 1e-5, 100, new NormalJumps(-0.0005, 0)), 1, 0);
    assertEquals(0.199306171023, blurred.price(Right.CALL, 100), 1e-11);
    assertEquals(0.49091398739389, blurred.cashOrNothing(Right.CALL, 100), 1e-10);
    FourierSlice lattice = FourierSlice.of(new Merton(100, 0, 0, 2, new NormalJumps(0.1, 0)), 1, 0);
    assertEquals(4.0568261076249, lattice.price(Right.CALL, 105), 1e-10);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> lattice.gamma(100))
        .withMessageContaining("atom");
  }
}
