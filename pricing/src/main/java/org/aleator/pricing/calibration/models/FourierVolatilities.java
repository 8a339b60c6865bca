package org.aleator.pricing.calibration.models;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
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
    return volatilities(0, e -> {
      FourierSlice slice = FourierSlice.of(model, expiries.get(e).maturity, 0);
      return Arrays.stream(expiries.get(e).strikes)
          .map(k -> slice.price(side(k), k))
          .toArray();
    });
  }

  /** Prices by {@link QuickSlice}. A price that is lost in its tolerance counts as that much. */
  @Override
  public Priced at(double[] values) {
    PriceModel model = models.apply(values);
    List<QuickSlice> slices = expiries.stream()
        .map(e -> new QuickSlice(z -> model.cumulant(z, e.maturity), e.strikes, e.tolerance))
        .toList();
    return new Priced(volatilities(1, e -> slices.get(e).timeValues()), moved -> {
      PriceModel near = models.apply(moved);
      return volatilities(
          1, e -> slices.get(e).timeValuesNear(z -> near.cumulant(z, expiries.get(e).maturity)));
    });
  }

  /** Inverts each expiry's time values, raised to at least so many times its tolerance. */
  private double[] volatilities(double floor, IntFunction<double[]> timeValues) {
    double[] volatilities = new double[size];
    for (int e = 0; e < expiries.size(); e++) {
      Expiry expiry = expiries.get(e);
      double[] prices = timeValues.apply(e);
      for (int i = 0; i < prices.length; i++) {
        double strike = expiry.strikes[i];
        double price = Math.max(prices[i], floor * expiry.tolerance * Math.min(1, strike));
        volatilities[expiry.places[i]] =
            Black76.impliedVolatility(side(strike), 1, strike, expiry.maturity, 0, price);
      }
    }
    return volatilities;
  }

  private static Right side(double strike) {
    return strike < 1 ? Right.PUT : Right.CALL;
  }
}
