package org.aleator.pricing.calibration.models;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.aleator.pricing.calibration.search.SearchPricer;
import org.aleator.pricing.formulas.Black76;
import org.aleator.pricing.fourier.FourierSlice;
import org.aleator.pricing.fourier.filon.QuickSlice;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.processes.PriceModel;
import org.aleator.processes.pricing.EuropeanOption.Right;

/** The quotes' volatilities under a model with Fourier prices, whose forward is always 1. */
final class FourierVolatilities implements SearchPricer {
  /** The quick prices' tolerance, as a share of a maturity's cheapest quote. */
  private static final double SHARE = 1e-5;

  private static final double LEAST_TOLERANCE = 1e-13;

  /**
   * The quotes of one maturity.
   *
   * @param places their indexes in the set
   * @param strikes each over its forward
   */
  @SuppressWarnings("ArrayRecordComponent") // Private, and never compared.
  private record Expiry(double maturity, int[] places, double[] strikes, double tolerance) {}

  private final Function<double[], PriceModel> models;
  private final List<Expiry> expiries;
  private final int size;

  FourierVolatilities(Function<double[], PriceModel> models, QuoteSet set) {
    this.models = models;
    List<OptionQuote> quotes = set.quotes();
    size = quotes.size();
    expiries = IntStream.range(0, size)
        .boxed()
        .collect(
            Collectors.groupingBy(i -> quotes.get(i).maturity(), TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(places -> expiry(places, places.stream().map(quotes::get).toList()))
        .toList();
  }

  private static Expiry expiry(List<Integer> places, List<OptionQuote> quotes) {
    double cheapest = quotes.stream()
        .filter(quote -> quote.weight() > 0)
        .mapToDouble(
            q -> q.price(q.outOfTheMoney()) / q.discount() / Math.sqrt(q.forward() * q.strike()))
        .min()
        .orElse(1);
    return new Expiry(
        quotes.get(0).maturity(),
        places.stream().mapToInt(Integer::intValue).toArray(),
        quotes.stream().mapToDouble(quote -> quote.strike() / quote.forward()).toArray(),
        Math.max(LEAST_TOLERANCE, SHARE * cheapest));
  }

  /** Returns the volatilities of {@link FourierSlice}'s prices. */
  double[] exact(double[] values) {
    PriceModel model = models.apply(values);
    double[] volatilities = new double[size];
    for (Expiry expiry : expiries) {
      FourierSlice slice = FourierSlice.of(model, expiry.maturity, 0);
      for (int i = 0; i < expiry.strikes.length; i++) {
        double strike = expiry.strikes[i];
        volatilities[expiry.places[i]] = Black76.impliedVolatility(
            side(strike), 1, strike, expiry.maturity, 0, slice.price(side(strike), strike));
      }
    }
    return volatilities;
  }

  /** Prices by {@link QuickSlice}. A price that is lost in its tolerance counts as that much. */
  @Override
  public Priced at(double[] values) {
    PriceModel model = models.apply(values);
    List<QuickSlice> slices = new ArrayList<>();
    double[] volatilities = new double[size];
    double[] perPrice = new double[size];
    for (Expiry expiry : expiries) {
      double maturity = expiry.maturity;
      QuickSlice slice =
          new QuickSlice(z -> model.cumulant(z, maturity), expiry.strikes, expiry.tolerance);
      slices.add(slice);
      double[] prices = slice.timeValues();
      for (int i = 0; i < prices.length; i++) {
        double strike = expiry.strikes[i];
        double floor = expiry.tolerance * Math.min(1, strike);
        double volatility = Black76.impliedVolatility(
            side(strike), 1, strike, maturity, 0, Math.max(prices[i], floor));
        volatilities[expiry.places[i]] = volatility;
        perPrice[expiry.places[i]] = prices[i] < floor
            ? 0
            : 1
                / Black76.greeks(side(strike), 1, strike, maturity, 0, volatility)
                    .vega();
      }
    }
    return new Priced(
        volatilities, moved -> nearby(models.apply(moved), slices, volatilities, perPrice));
  }

  /** Moves each volatility along its tangent in the price. */
  private double[] nearby(
      PriceModel model, List<QuickSlice> slices, double[] volatilities, double[] perPrice) {
    double[] moved = volatilities.clone();
    for (int e = 0; e < expiries.size(); e++) {
      Expiry expiry = expiries.get(e);
      double[] changes = slices.get(e).changes(z -> model.cumulant(z, expiry.maturity));
      for (int i = 0; i < changes.length; i++) {
        moved[expiry.places[i]] += changes[i] * perPrice[expiry.places[i]];
      }
    }
    return moved;
  }

  private static Right side(double strike) {
    return strike < 1 ? Right.PUT : Right.CALL;
  }
}
