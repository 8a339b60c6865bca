package org.aleator.pricing.surfaces;

import static org.aleator.pricing.surfaces.Markets.VOGT;
import static org.aleator.pricing.surfaces.Markets.quote;
import static org.aleator.pricing.surfaces.Markets.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.aleator.pricing.formulas.Black76;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.pricing.surfaces.Arbitrage.Kind;
import org.aleator.pricing.volatility.SviSmile;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.junit.jupiter.api.Test;

class ArbitrageTest {
  @Test
  void butterflyNamesItsQuotesAndProfit() {
    assertThat(Arbitrage.in(set(call(90, 13, 13), call(100, 9, 9), call(110, 4, 4))))
        .extracting(Arbitrage::description)
        .containsExactly(
            "butterfly arbitrage: selling 100 and buying 90 and 110 earns 0.5 with no risk");
  }

  @Test
  void arbitrageInsideTheSpreadsIsNone() {
    assertThat(found(call(90, 12.7, 13.3), call(100, 8.7, 9.3), call(110, 3.7, 4.3)))
        .isEmpty();
    assertThat(found(call(90, 12.8, 13.2), call(100, 8.8, 9.2), call(110, 3.8, 4.2)))
        .containsExactly("BUTTERFLY 100 90 110");
  }

  @Test
  void wideNeighboursDoNotHideAButterfly() {
    assertThat(found(
            call(90, 13, 13), call(95, 8, 14), call(100, 9, 9), call(105, 3, 10), call(110, 4, 4)))
        .containsExactly("BUTTERFLY 100 90 110");
  }

  @Test
  void wingsMustGetCheaper() {
    assertThat(found(call(110, 3, 3), call(120, 3.5, 3.5))).containsExactly("WING 120 110");
    // The puts cost 2 at strike 80 and 2.1 at 90, which is less for each unit of strike.
    assertThat(found(call(80, 22, 22), call(90, 12.1, 12.1))).containsExactly("WING 80 90");
  }

  @Test
  void twoQuotesOfOneStrikeMustOverlap() {
    assertThat(found(call(100, 8, 9), call(100, 8.5, 9.5))).isEmpty();
    assertThat(found(call(100, 8, 9), call(100, 9.1, 9.5))).containsExactly("PARITY 100 100");
  }

  @Test
  void calendarIsFoundAcrossStrikesAndMaturities() {
    assertThat(found(quote(1, 100, 0.3), quote(2, 100, 0.22))).isEmpty();
    assertThat(found(quote(1, 100, 0.3), quote(2, 100, 0.2)))
        .containsExactly("CALENDAR 1/100 2/100");
    assertThat(found(quote(1, 100, 0.3), quote(2, 95, 0.2), quote(3, 105, 0.16)))
        .contains("CALENDAR 1/100 2/95 3/105");
  }

  @Test
  void calendarComparesEqualRatiosOfStrikeToForward() {
    // A large dividend makes the later call of strike 100 the cheaper one, which is no arbitrage.
    assertThat(found(quote(1, 100, 0.2), OptionQuote.ofVolatility(2, 100, 80, 1, 0.2)))
        .isEmpty();
  }

  /** The search by hulls against trying every cover by one or two quotes. */
  @Test
  void quotesHaveArbitrageJustWhenSomeTradePays() {
    SplittableRandom random = new SplittableRandom(1);
    int withArbitrage = 0;
    for (int trial = 0; trial < 200; trial++) {
      List<OptionQuote> quotes = new ArrayList<>();
      for (int i = 0; i < 7; i++) {
        double volatility = random.nextDouble(0.17, 0.3);
        quotes.add(quote(1 + random.nextInt(3), 70 + 10 * random.nextInt(8), volatility)
            .withSpread(
                volatility - random.nextDouble(0.03), volatility + random.nextDouble(0.03)));
      }
      boolean pays = quotes.stream()
          .anyMatch(sold -> price(sold, sold.bidVolatility()) > cheapestCover(sold, quotes) + 1e-8);
      withArbitrage += pays ? 1 : 0;
      assertEquals(pays, !Arbitrage.in(QuoteSet.of(quotes)).isEmpty(), quotes::toString);
    }
    assertThat(withArbitrage).isBetween(40, 160);
  }

  /** The lines whose call is above the mean of its neighbours' by QuantLib 1.29's blackFormula. */
  @Test
  void daxHasSevenButterflies() throws IOException {
    assertThat(Arbitrage.in(Markets.dax()))
        .allMatch(found -> found.kind() == Kind.BUTTERFLY)
        .extracting(found -> found.quotes().get(0).label().substring(5))
        .containsExactly("3", "47", "60", "86", "95", "97", "99");
  }

  @Test
  void vogtsSmileIsRefused() {
    VolatilitySurface surface = Markets.of(Map.of(1.0, VOGT));
    assertThat(Arbitrage.in(surface, 1)).singleElement().satisfies(found -> {
      assertEquals(Kind.BUTTERFLY, found.kind());
      assertEquals(0.88, Math.log(found.strike() / 100), 0.03);
      assertThat(found.description())
          .contains("maturity 1: the density is negative at strikes from 19");
    });
    assertThat(Arbitrage.in(surface.quotes(new double[] {1}, 200, 240, 280)))
        .extracting(Arbitrage::kind)
        .contains(Kind.BUTTERFLY);
  }

  @Test
  void crossingSmilesAndSteepWingsAreFound() {
    SviSmile tilted = new SviSmile(0.02, 0.1, -0.7, 0, 0.2);
    assertThat(Arbitrage.in(Markets.of(Map.of(1.0, tilted)), 3)).isEmpty();
    VolatilitySurface crossing =
        Markets.of(Map.of(1.0, tilted, 2.0, new SviSmile(0.08, 0, 0, 0, 1)));
    assertThat(Arbitrage.in(crossing, 1)).isEmpty();
    // The first smile passes 0.08 at a log moneyness of -0.3191, or strike 72.7.
    assertThat(Arbitrage.in(crossing, 2))
        .singleElement()
        .asString()
        .contains("calendar arbitrage between maturities 1 and 2", "at strikes up to 72.");
    assertThat(Arbitrage.in(Markets.of(Map.of(1.0, new SviSmile(4, 1.2, 0.8, 0, 5))), 1))
        .filteredOn(found -> found.kind() == Kind.WING)
        .singleElement()
        .asString()
        .contains("high strikes", "slope of 2.16");
  }

  /** By SviSmile.totalVariance, the later is 3e-5 of itself too low at a log moneyness of 0.493. */
  @Test
  void crossingNarrowerThanTheGridIsFound() {
    SviSmile earlier =
        new SviSmile(0.226639097, 0.0829892632, 0.915426029, 0.373882978, 0.00196282929);
    SviSmile later = new SviSmile(0.245194415, 0.124111717, 0.972143633, 0.49212918, 0.00197306337);
    assertThat(later.totalVariance(0.493)).isLessThan(earlier.totalVariance(0.493));
    assertThat(Arbitrage.in(Markets.of(Map.of(2.0, earlier, 2.01, later)), 2.01))
        .anyMatch(found -> found.kind() == Kind.CALENDAR && Math.abs(found.strike() - 163.7) < 0.2);
  }

  private static OptionQuote call(int strike, double bid, double ask) {
    return OptionQuote.ofPrices(Right.CALL, 1, strike, 100, 1, bid, ask).withLabel("" + strike);
  }

  private static List<String> found(OptionQuote... quotes) {
    return Arbitrage.in(set(quotes)).stream()
        .map(found -> found.quotes().stream()
            .map(OptionQuote::label)
            .collect(Collectors.joining(" ", found.kind() + " ", "")))
        .toList();
  }

  private static double cheapestCover(OptionQuote sold, List<OptionQuote> quotes) {
    List<double[]> asks = new ArrayList<>(List.of(new double[] {0, 100}));
    quotes.stream()
        .filter(quote -> quote.maturity() >= sold.maturity())
        .forEach(quote ->
            asks.add(new double[] {quote.strike(), price(quote, quote.askVolatility())}));
    double least = 100;
    for (double[] low : asks) {
      for (double[] high : asks) {
        if (low[0] <= sold.strike()) {
          double share =
              high[0] > sold.strike() ? (sold.strike() - low[0]) / (high[0] - low[0]) : 0;
          least = Math.min(least, low[1] + share * (high[1] - low[1]));
        }
      }
    }
    return least;
  }

  private static double price(OptionQuote quote, double volatility) {
    return Black76.price(Right.CALL, 100, quote.strike(), quote.maturity(), 0, volatility);
  }
}
