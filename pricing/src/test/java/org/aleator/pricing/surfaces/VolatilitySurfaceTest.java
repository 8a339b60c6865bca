package org.aleator.pricing.surfaces;

import static org.aleator.pricing.surfaces.Markets.HESTON_SURFACE;
import static org.aleator.pricing.surfaces.Markets.RATES;
import static org.aleator.pricing.surfaces.Markets.ZERO;
import static org.aleator.pricing.surfaces.Markets.quote;
import static org.aleator.pricing.surfaces.Markets.set;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.aleator.pricing.Greeks;
import org.aleator.pricing.ReferenceTable;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Test;

class VolatilitySurfaceTest {
  private static final Ssvi SSVI =
      new Ssvi(-0.6, 1.1, 0.45, List.of(0.5, 1.0), List.of(0.02, 0.045));

  private static final VolatilitySurface SPLINE = VolatilitySurface.of(set(
      quote(1, 80, 0.3),
      quote(1, 90, 0.25),
      quote(1, 100, 0.22),
      quote(1, 110, 0.21),
      quote(1, 120, 0.215),
      quote(2, 100, 0.3),
      quote(2, 120, 0.28)));

  /**
   * QuantLib 1.29: maturity, strike, HestonBlackVolSurface.blackVol, LocalVolSurface.localVol of
   * that, and HestonRNDCalculator's pdf and cdf. Our central differences step a hundredth of a
   * deviation, so their relative error is of the order of 1e-4 / 6.
   */
  @Test
  void hestonSurfaceMatchesQuantLib() {
    double[][] rows = {
      {0.25, 85, 0.251112478237, 0.3074378, 0.0101821212, 0.075223614},
      {0.25, 105, 0.175612981259, 0.1547040, 0.0470161435, 0.640823815},
      {1, 60, 0.301523761875, 0.3878841, 0.0026980544, 0.034750123},
      {1, 100, 0.193979054976, 0.1982566, 0.0195706382, 0.399544106},
      {1, 130, 0.147735628897, 0.1341962, 0.0062380424, 0.952655042},
      {3, 150, 0.159232512881, 0.1513272, 0.0054177558, 0.897664724}
    };
    for (double[] row : rows) {
      assertEquals(row[2], HESTON_SURFACE.volatility(row[0], row[1]), 1e-9);
      assertEquals(row[3], HESTON_SURFACE.localVolatility(row[0], row[1]), 2e-5 * row[3]);
      assertEquals(row[4], HESTON_SURFACE.density(row[0], row[1]), 2e-5 * row[4]);
      assertEquals(row[5], HESTON_SURFACE.probabilityBelow(row[0], row[1]), 2e-5 * row[5]);
    }
  }

  /** QuantLib 1.29: BlackDeltaCalculator's forward delta and BlackCalculator on that surface. */
  @Test
  void measuresAndChainMatchQuantLib() {
    SmileMeasures measures = HESTON_SURFACE.measures(1, 0.25);
    assertEquals(0.1890720495457289, measures.level(), 1e-9);
    assertEquals(-0.2447557767150249, measures.skew(), 1e-5);
    assertEquals(-0.05746033021937305, measures.riskReversal(), 1e-9);
    assertEquals(0.001304204804570691, measures.butterfly(), 1e-9);
    assertEquals(90.14224867148052, measures.putStrike(), 1e-6);
    assertEquals(115.26842574653199, measures.callStrike(), 1e-6);
    Greeks put = HESTON_SURFACE.chain(new double[] {0.5, 1}, 90, 100).get(3).put();
    assertEquals(6.633790703676168, put.price(), 1e-8);
    assertEquals(-0.41651767862840894, put.delta(), 1e-9);
    assertEquals(0.019958057703639905, put.gamma(), 1e-9);
  }

  @Test
  void quotedPricesAndForwardsComeBack() {
    List<OptionQuote> quotes = List.of(
        OptionQuote.ofPrice(Right.PUT, 0.5, 90, 101, 0.99, 2.5),
        OptionQuote.ofPrice(Right.PUT, 0.5, 100, 101, 0.99, 5.5),
        OptionQuote.ofPrice(Right.PUT, 0.5, 115, 101, 0.99, 15),
        OptionQuote.ofPrice(Right.CALL, 2, 110, 97, 0.9, 7));
    VolatilitySurface surface = VolatilitySurface.of(new QuoteSet(100, quotes));
    assertEquals(2.5, surface.price(Right.PUT, 0.5, 90), 1e-12);
    assertEquals(15, surface.price(Right.PUT, 0.5, 115), 1e-12);
    assertEquals(7, surface.price(Right.CALL, 2, 110), 1e-12);
    assertEquals(Math.sqrt(101 * 97), surface.forward(1.25), 1e-12);
    assertEquals(100, surface.forward(0));
  }

  /** SciPy 1.10: CubicSpline(bc_type="natural"), and its tangent at the first knot. */
  @Test
  void interpolationIsAsStated() {
    assertEquals(0.07483901332236219, SPLINE.totalVariance(1, 85), 1e-15);
    assertEquals(0.045679634406680034, SPLINE.totalVariance(1, 104), 1e-15);
    assertEquals(0.21035027537159262, SPLINE.totalVariance(1, 50), 1e-14);
    assertEquals(0.3, SPLINE.volatility(0.01, 80), 1e-15);
    assertEquals(0.75 * 0.0484 + 0.25 * 0.18, SPLINE.totalVariance(1.25, 100), 1e-15);
    assertEquals(2 * 0.28 * 0.28 + 0.09, SPLINE.totalVariance(3, 120), 1e-15);
    assertEquals(0.28 * 0.28, SPLINE.totalVariance(2, 1e9), 1e-12);
  }

  /** Gatheral and Jacquier's formula in NumPy, at θ = 0.02 and midway at θ = 0.0325. */
  @Test
  void ssviFollowsItsFormula() {
    VolatilitySurface surface = VolatilitySurface.of(SSVI, 100, ZERO, ZERO);
    assertEquals(0.040121573666472524, surface.totalVariance(0.5, 80), 1e-15);
    assertEquals(0.021277846994208007, surface.totalVariance(0.75, 120), 1e-15);
  }

  /** Breeden and Litzenberger's and Dupire's formulas in prices, by differences of 1e-4. */
  @Test
  void densityAndLocalVolatilityAgreeWithDifferencesOfPrices() {
    for (VolatilitySurface surface :
        List.of(SPLINE, VolatilitySurface.of(SSVI, 100, RATES, DiscountCurve.flat(0.01)))) {
      double rate = surface.rates().zeroRate(1);
      double drift = Math.log(surface.forward(1) / 100);
      for (double t : new double[] {0.3, 0.8, 1.5, 2.5}) {
        for (double k : new double[] {70, 95, 125}) {
          double h = 1e-4 * k;
          double call = surface.price(Right.CALL, t, k);
          double up = surface.price(Right.CALL, t, k + h);
          double down = surface.price(Right.CALL, t, k - h);
          double slope = (up - down) / (2 * h);
          double bend = (up - 2 * call + down) / (h * h);
          double growth =
              (surface.price(Right.CALL, t + 1e-4, k) - surface.price(Right.CALL, t - 1e-4, k))
                  / 2e-4;
          double dupire = (growth + drift * k * slope + (rate - drift) * call) / (k * k * bend / 2);
          assertEquals(bend * Math.exp(rate * t), surface.density(t, k), 1e-7);
          assertEquals(1 + slope * Math.exp(rate * t), surface.probabilityBelow(t, k), 1e-7);
          assertEquals(Math.sqrt(dupire), surface.localVolatility(t, k), 1e-6);
        }
      }
    }
  }

  /**
   * QuantLib 1.29's AnalyticCEVEngine for dS = 3 √S dW, whose local volatility is 3 / √S. The
   * spline's knots are 10 apart, which leaves an error of a few hundredths of a point.
   */
  @Test
  void cevQuotesGiveBackTheirLocalVolatility() throws IOException {
    VolatilitySurface surface =
        VolatilitySurface.of(QuoteSet.of(ReferenceTable.Rows.read("cev_smiles").stream()
            .map(row ->
                quote(row.number("maturity"), row.number("strike"), row.number("black_volatility")))
            .toList()));
    for (double time : new double[] {0.1, 0.5, 0.9}) {
      for (double price : new double[] {75, 100, 133, 155}) {
        assertEquals(3 / Math.sqrt(price), surface.localVolatility(time, price), 3e-4);
      }
    }
  }

  @Test
  void badArgumentsAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SPLINE.volatility(0, 100))
        .withMessageContaining("maturity must be positive");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> SPLINE.measures(1, 25))
        .withMessageContaining("delta must lie in");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Ssvi(0, 1, 0.5, List.of(1.0, 1.0), List.of(0.1, 0.2)))
        .withMessageContaining("later than");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Markets.of(Map.of(1.0, Markets.VOGT)).localVolatility(1, 246))
        .withMessageContaining("density is not positive at maturity 1 and strike 246");
    // With a correlation of -1, this price never passes 100 exp((v + reversion × mean) / volOfVol).
    VolatilitySurface capped =
        VolatilitySurface.of(new Heston(100, 0, 0.04, 1, 0.04, 0.5, -1), ZERO);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> capped.density(1, 120))
        .withMessageContaining("within rounding error of its lower or upper bound");
    VolatilitySurface overshooting = VolatilitySurface.of(
        set(quote(1, 99, 0.9), quote(1, 100, 0.1), quote(1, 150, 0.1), quote(1, 151, 0.9)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> overshooting.volatility(1, 120))
        .withMessageContaining("no volatility at maturity 1 and strike 120");
  }
}
