package org.aleator.cli.calibrate;

import java.util.List;
import java.util.stream.IntStream;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.jspecify.annotations.Nullable;

/**
 * One quote beside the model's value for it. The components' names are the JSON's keys.
 *
 * @param quote where it is in the file
 * @param tenor the length of a swaption's swap, or null
 * @param error the model's volatility less the market's
 */
record FittedQuote(
    String quote,
    double maturity,
    @Nullable Double tenor,
    double strike,
    double weight,
    double marketVolatility,
    double modelVolatility,
    double error) {
  static FittedQuote of(
      String label, double maturity, double strike, double weight, double market, double error) {
    return new FittedQuote(label, maturity, null, strike, weight, market, market + error, error);
  }

  static List<FittedQuote> of(QuoteSet quotes, List<Double> errors) {
    return IntStream.range(0, quotes.size())
        .mapToObj(i -> {
          OptionQuote quote = quotes.quotes().get(i);
          return of(
              quote.label(),
              quote.maturity(),
              quote.strike(),
              quote.weight(),
              quote.volatility(),
              errors.get(i));
        })
        .toList();
  }

  /** Returns the root of the mean squared error, under the quotes' weights. */
  static double rmse(List<FittedQuote> quotes) {
    double weights = quotes.stream().mapToDouble(FittedQuote::weight).sum();
    return Math.sqrt(
        quotes.stream().mapToDouble(q -> q.weight * q.error * q.error).sum() / weights);
  }
}
