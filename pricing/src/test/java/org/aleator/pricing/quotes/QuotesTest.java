package org.aleator.pricing.quotes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.Function;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class QuotesTest {
  /** QuantLib 1.29: blackFormula(Option.Call, 110, 101.5, 0.21 * sqrt(0.5), 0.985), and the put. */
  private static final double CALL = 2.859201580756105;

  private static final double PUT = 11.231701580756102;

  @Test
  void callAndPutGiveOneVolatilityAndBack() {
    OptionQuote call = OptionQuote.ofPrice(Right.CALL, 0.5, 110, 101.5, 0.985, CALL);
    OptionQuote put = OptionQuote.ofPrice(Right.PUT, 0.5, 110, 101.5, 0.985, PUT);
    assertEquals(0.21, call.volatility(), 1e-14);
    assertEquals(0.21, put.volatility(), 1e-14);
    assertEquals(PUT, call.price(Right.PUT), 1e-12);
    assertEquals(call.bidVolatility(), call.askVolatility());
  }

  @Test
  void bidWithoutTimeValueHasNoVolatility() {
    OptionQuote quote = OptionQuote.ofPrices(Right.PUT, 0.5, 110, 101.5, 0.985, PUT - 4, PUT + 4);
    assertEquals(0, quote.bidVolatility());
    assertEquals(0.21, quote.volatility(), 1e-14);
    assertEquals(PUT + 4, at(0.5, 110, quote.askVolatility()).price(Right.PUT), 1e-12);
  }

  @Test
  void impossibleQuotesAreRefusedWithTheReason() {
    refused(
        "intrinsic value 8.3725", () -> OptionQuote.ofPrice(Right.PUT, 1, 110, 101.5, 0.985, 8));
    refused("intrinsic", () -> OptionQuote.ofPrice(Right.PUT, 1, 110, 101.5, 0.985, 8.3725));
    refused("intrinsic value 0", () -> OptionQuote.ofPrice(Right.CALL, 1, 110, 100, 1, 0));
    refused("discounted forward 50", () -> OptionQuote.ofPrice(Right.CALL, 1, 90, 100, 0.5, 50));
    refused("crossed", () -> OptionQuote.ofPrices(Right.CALL, 1, 100, 100, 1, 5, 4));
    refused("crossed", () -> OptionQuote.ofVolatilities(1, 100, 100, 1, 0.3, 0.2));
    refused("between the bid", () -> at(1, 100, 0.2).withSpread(0.21, 0.22));
    refused("volatility must be positive", () -> at(1, 100, Double.NaN));
    refused("maturity must be positive", () -> at(0, 100, 0.2));
  }

  @Test
  void setKeepsItsOrderAndSortsItsSlices() {
    List<OptionQuote> quotes = List.of(at(2, 100, 0.2), at(1, 110, 0.2), at(1, 90, 0.2));
    QuoteSet set = QuoteSet.of(quotes);
    assertEquals(quotes, set.quotes());
    assertEquals(101.5 * 0.985, set.spot());
    assertEquals(List.of(quotes.get(2), quotes.get(1)), set.slices().get(0).quotes());
    assertEquals(2, set.slices().get(1).maturity());
  }

  @Test
  void twoForwardsForOneMaturityAreRefusedByLabel() {
    OptionQuote other = OptionQuote.ofVolatility(1, 110, 102, 0.985, 0.2).withLabel("line 3");
    refused("line 3 has 102", () -> new QuoteSet(100, List.of(at(1, 90, 0.2), other)));
    refused("number of quotes", () -> QuoteSet.of(List.of()));
    refused("weight 0", () -> QuoteSet.of(List.of(other.withWeight(0))));
  }

  @Test
  void columnsGiveAQuoteForEachIndex() {
    double[] maturities = {2, 1};
    double[] strikes = {110, 90};
    double[] forwards = {101.5, 101.5};
    double[] discounts = {0.985, 0.985};
    Function<double[], QuoteSet> set = volatilities ->
        QuoteSet.ofVolatilities(100, maturities, strikes, forwards, discounts, volatilities);
    assertEquals(
        new QuoteSet(100, List.of(at(2, 110, 0.2), at(1, 90, 0.3))),
        set.apply(new double[] {0.2, 0.3}));
    refused("lengths were [2, 2, 2, 2, 3]", () -> set.apply(new double[3]));
    refused("at index 1, volatility must be", () -> set.apply(new double[] {0.2, Double.NaN}));
  }

  private static OptionQuote at(double maturity, double strike, double volatility) {
    return OptionQuote.ofVolatility(maturity, strike, 101.5, 0.985, volatility);
  }

  private static void refused(String reason, Executable call) {
    String message =
        String.valueOf(assertThrows(IllegalArgumentException.class, call).getMessage());
    assertTrue(message.contains(reason), message);
  }
}
