package org.aleator.pricing.volatility;

import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.aleator.pricing.HestonRows;
import org.aleator.pricing.ReferenceRow;
import org.aleator.pricing.ReferenceTable;
import org.aleator.pricing.contracts.VarianceSwap;
import org.aleator.pricing.contracts.VolatilitySwap;
import org.aleator.pricing.formulas.Black76;
import org.aleator.pricing.fourier.FourierSlice;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;

class FairStrikesTest {
  @ParameterizedTest
  @ReferenceTable("variance_swap_heston")
  void hestonMatchesTheTable(ReferenceRow row) {
    Heston model = HestonRows.model(row, 100, row.number("drift"));
    double maturity = row.number("maturity");
    row.assertMatches(
        "continuous_variance_strike", FairStrikes.of(new VarianceSwap(0, maturity, 0), model));
    row.assertMatches(
        "discrete_variance_strike",
        FairStrikes.of(new VarianceSwap(0, maturity, row.count("returns")), model));
    row.assertMatches(
        "continuous_volatility_strike", FairStrikes.of(new VolatilitySwap(0, maturity, 0), model));
  }

  @Test
  void blackScholesFollowsFromTheNormalLaw() {
    // One return has mean 0.3 and deviation 0.4, so its absolute value has a folded normal law.
    BlackScholesMarket market = new BlackScholesMarket(100, 0.095, 0, 0.2);
    VarianceSwap variance = new VarianceSwap(0, 4, 1);
    assertEquals(0.25 / 4, FairStrikes.of(variance, market), 1e-15);
    assertEquals(
        0.25 / 4, FairStrikes.of(variance, new Heston(100, 0.095, 0.04, 0, 0, 0, 0)), 1e-15);
    assertEquals(0.404933534297723 / 2, FairStrikes.of(new VolatilitySwap(0, 4, 1), market), 1e-14);
    assertEquals(0.2, FairStrikes.of(new VolatilitySwap(0, 4, 0), market));
  }

  @Test
  void stripReplicatesTheModelsVariance() {
    assertEquals(0.09, FairStrikes.ofStrip(100, 2, new double[] {120}, new double[] {0.3}), 1e-13);
    Heston model = new Heston(100, 0, 0.09, 2, 0.04, 0.4, -0.7);
    FourierSlice slice = FourierSlice.of(model, 1, 0);
    double[] strikes = IntStream.rangeClosed(-120, 40)
        .mapToDouble(i -> 100 * Math.exp(i / 50.0))
        .toArray();
    double[] volatilities = Arrays.stream(strikes)
        .map(strike -> {
          Right right = strike > 100 ? Right.CALL : Right.PUT;
          return Black76.impliedVolatility(right, 100, strike, 1, 0, slice.price(right, strike));
        })
        .toArray();
    // Chords of 0.02 miss a smile of curvature below 0.5 by 2e-5, and the variance by half that.
    assertEquals(
        0.04 - 0.05 * Math.expm1(-2) / 2, FairStrikes.ofStrip(100, 1, strikes, volatilities), 1e-5);
  }

  @Test
  void badTermsAreNamed() {
    assertThatIllegalArgumentException()
        .isThrownBy(
            () -> FairStrikes.ofStrip(100, 1, new double[] {100, 90}, new double[] {0.2, 0.2}))
        .withMessageContaining("strikes[1]");
    assertThatIllegalArgumentException()
        .isThrownBy(() ->
            FairStrikes.of(new VolatilitySwap(0, 1, 12), new Heston(100, 0, 0.04, 1, 0.04, 1, 0)))
        .withMessageContaining("Monte Carlo");
  }
}
