package org.aleator.pricing.surfaces;

import static org.aleator.pricing.surfaces.Markets.RATES;
import static org.aleator.pricing.surfaces.Markets.ZERO;
import static org.aleator.pricing.surfaces.Markets.quote;
import static org.aleator.pricing.surfaces.Markets.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.pricing.volatility.SviSmile;
import org.aleator.processes.volatility.Heston;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class SurfaceFitTest {
  private static final double[] MATURITIES = {0.05, 0.25, 1, 3};

  @Test
  void fitsRecoverTheirOwnParameters() {
    recover(2);
  }

  @Test
  @Tag("slow")
  void fitsRecoverTheirOwnParametersEveryTime() {
    recover(100);
  }

  private static void recover(int draws) {
    SplittableRandom random = new SplittableRandom(7);
    for (int draw = 0; draw < draws; draw++) {
      double variance = random.nextDouble(0.01, 0.3);
      Ssvi ssvi = new Ssvi(
          random.nextDouble(-0.9, 0.5),
          random.nextDouble(0.1, 1.2),
          random.nextDouble(0.1, 0.5),
          Arrays.stream(MATURITIES).boxed().toList(),
          Arrays.stream(MATURITIES).mapToObj(t -> variance * Math.pow(t, 0.9)).toList());
      SurfaceFit<Ssvi> whole =
          SurfaceFit.ssvi(sample(VolatilitySurface.of(ssvi, 100, RATES, ZERO), MATURITIES));
      assertTrue(whole.converged());
      assertThat(whole.warnings()).isEmpty();
      assertEquals(ssvi.rho(), whole.parameters().rho(), 1e-6);
      assertEquals(ssvi.eta(), whole.parameters().eta(), 1e-6);
      assertEquals(ssvi.gamma(), whole.parameters().gamma(), 1e-6);

      double deviation = Math.sqrt(variance);
      SviSmile smile = new SviSmile(
          variance * random.nextDouble(0.1, 1),
          deviation * random.nextDouble(0.1, 0.8),
          random.nextDouble(-0.95, 0.6),
          deviation * random.nextDouble(-1, 1),
          deviation * random.nextDouble(0.2, 2));
      var slice = SurfaceFit.svi(sample(Markets.of(Map.of(1.0, smile)), 1));
      assertTrue(slice.converged());
      assertThat(slice.parameters().get(1.0))
          .usingRecursiveComparison()
          .withEqualsForType((a, b) -> Math.abs(a - b) < 1e-5, Double.class)
          .isEqualTo(smile);
    }
  }

  /** SciPy 1.10's least_squares on the formula; QuantLib 1.29's SviInterpolatedSmileSection. */
  @Test
  void daxFitsReachThoseOfOtherPrograms() throws IOException {
    QuoteSet dax = Markets.dax();
    SurfaceFit<Ssvi> ssvi = SurfaceFit.ssvi(dax);
    assertEquals(0.007739800782, ssvi.rmse(), 1e-10);
    assertEquals(-0.43697575, ssvi.parameters().rho(), 1e-4);
    assertEquals(0.91453697, ssvi.parameters().eta(), 1e-4);
    assertEquals(0.48430081, ssvi.parameters().gamma(), 1e-4);
    var svi = SurfaceFit.svi(dax);
    assertTrue(ssvi.converged() && svi.converged());
    assertThat(svi.rmse()).isLessThan(0.002748914);
    assertThat(svi.warnings()).anyMatch(text -> text.contains("calendar arbitrage"));
  }

  @Test
  void weightsDecideWhatCountsButEveryQuoteHasAnError() {
    QuoteSet quotes = set(
        quote(2, 100, 0.5).withWeight(0), quote(1, 100, 0.2).withWeight(3), quote(1, 100, 0.24));
    for (SurfaceFit<?> fit : List.of(SurfaceFit.svi(quotes), SurfaceFit.ssvi(quotes))) {
      assertEquals(-0.29, fit.errors().get(0), 1e-6);
      assertEquals(0.01, fit.errors().get(1), 1e-6);
      assertEquals(-0.03, fit.errors().get(2), 1e-6);
      assertEquals(Math.sqrt(0.0851 / 3), fit.rmse(), 1e-6);
      assertThat(fit.warnings()).anyMatch(text -> text.contains("few"));
    }
  }

  @Test
  void flatQuotesAreFittedExactly() {
    QuoteSet quotes = sample(VolatilitySurface.of(set(quote(1, 100, 0.2))), 0.5, 1);
    for (SurfaceFit<?> fit :
        List.of(SurfaceFit.arbitrageFreeSvi(quotes), SurfaceFit.ssvi(quotes))) {
      assertThat(fit.rmse()).isLessThan(1e-7);
      assertTrue(fit.converged());
    }
  }

  @Test
  @Tag("slow")
  void vogtsQuotesAreFittedWithAWarningOrRepaired() {
    QuoteSet quotes = Markets.of(Map.of(1.0, Markets.VOGT))
        .quotes(new double[] {1}, 50, 70, 100, 130, 170, 220, 280, 350);
    var closest = SurfaceFit.svi(quotes);
    assertThat(closest.rmse()).isLessThan(1e-8);
    assertThat(closest.warnings()).singleElement().asString().contains("butterfly arbitrage");
    var repaired = SurfaceFit.arbitrageFreeSvi(quotes);
    assertSound(repaired);
    assertThat(repaired.rmse()).isLessThan(SurfaceFit.ssvi(quotes).rmse() / 2);
  }

  @Test
  @Tag("slow")
  void daxLosesLittleWithItsArbitrage() throws IOException {
    var fit = SurfaceFit.arbitrageFreeSvi(Markets.dax());
    assertSound(fit);
    assertThat(fit.rmse()).isBetween(0.002748, 1.1 * 0.002748);
  }

  @Test
  @Tag("slow")
  void noisyAndCrossingQuotesGiveSoundSurfaces() {
    SplittableRandom random = new SplittableRandom(3);
    for (int draw = 0; draw < 40; draw++) {
      Heston model = new Heston(
          100,
          0.02,
          random.nextDouble(0.02, 0.2),
          random.nextDouble(0.3, 6),
          random.nextDouble(0.02, 0.15),
          random.nextDouble(0.2, 1.2),
          random.nextDouble(-0.9, 0.3));
      double noise = draw % 2 == 0 ? 0.02 : 0.2;
      List<OptionQuote> noisy =
          sample(VolatilitySurface.of(model, ZERO), 0.1, 0.11, 0.5, 2, 2.01).quotes().stream()
              .map(q -> OptionQuote.ofVolatility(
                  q.maturity(),
                  q.strike(),
                  q.forward(),
                  1,
                  q.volatility() * random.nextDouble(1 - noise, 1 + noise)))
              .toList();
      QuoteSet quotes = new QuoteSet(100, noisy);
      SurfaceFit<Ssvi> ssvi = SurfaceFit.ssvi(quotes);
      assertThat(Arbitrage.in(ssvi.surface(), 2.01)).isEmpty();
      var svi = SurfaceFit.arbitrageFreeSvi(quotes);
      assertSound(svi);
      if (svi.warnings().isEmpty()) {
        assertThat(svi.rmse()).isLessThan(ssvi.rmse());
      } else {
        assertEquals(0.2, noise, "only the wildest quotes may fall back on SSVI");
        assertEquals(ssvi.rmse(), svi.rmse(), 1e-12);
      }
    }
  }

  /** Checks by SviSmile's own formulas, on an even grid that the fit does not use. */
  private static void assertSound(SurfaceFit<SortedMap<Double, SviSmile>> fit) {
    assertTrue(fit.converged());
    assertThat(fit.warnings()).noneMatch(text -> text.startsWith("the fit has"));
    SviSmile earlier = new SviSmile(0, 0, 0, 0, 1);
    for (SviSmile smile : fit.parameters().values()) {
      for (double k = -5; k < 5; k += 0.001) {
        if (k * k < 36 * smile.totalVariance(k)) {
          assertTrue(smile.butterflyG(k) > 0 && smile.totalVariance(k) >= earlier.totalVariance(k));
        }
      }
      earlier = smile;
    }
  }

  /** Returns nine quotes of each maturity, within two deviations of the forward. */
  private static QuoteSet sample(VolatilitySurface surface, double... maturities) {
    List<OptionQuote> quotes = new ArrayList<>();
    for (double maturity : maturities) {
      double forward = surface.forward(maturity);
      double deviation = Math.sqrt(surface.totalVariance(maturity, forward));
      double[] strikes = IntStream.rangeClosed(-4, 4)
          .mapToDouble(i -> forward * Math.exp(i * deviation / 2))
          .toArray();
      quotes.addAll(surface.quotes(new double[] {maturity}, strikes).quotes());
    }
    return new QuoteSet(100, quotes);
  }
}
