package org.aleator.pricing.surfaces.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.pricing.quotes.QuoteSet;
import org.aleator.pricing.surfaces.shapes.Smile;

/** The quotes of one maturity that a fit aims at. */
public final class SliceTarget {
  final double maturity;
  final double[] logMoneyness;
  final double[] volatilities;

  /** The square roots of the weights, scaled so that the weights of all maturities add up to 1. */
  final double[] scales;

  /** The total variance of the quote nearest the forward. */
  final double level;

  private final long strikes;

  private SliceTarget(List<OptionQuote> quotes, double totalWeight) {
    maturity = quotes.get(0).maturity();
    logMoneyness = quotes.stream().mapToDouble(OptionQuote::logMoneyness).toArray();
    volatilities = quotes.stream().mapToDouble(OptionQuote::volatility).toArray();
    scales =
        quotes.stream().mapToDouble(q -> Math.sqrt(q.weight() / totalWeight)).toArray();
    level = quotes.stream()
        .min(Comparator.comparingDouble(quote -> Math.abs(quote.logMoneyness())))
        .orElseThrow()
        .totalVariance();
    strikes = quotes.stream().mapToDouble(OptionQuote::strike).distinct().count();
  }

  /** Returns a target for each maturity that has a quote of positive weight. */
  public static List<SliceTarget> of(QuoteSet quotes) {
    double total = quotes.quotes().stream().mapToDouble(OptionQuote::weight).sum();
    return quotes.slices().stream()
        .map(
            slice -> slice.quotes().stream().filter(quote -> quote.weight() > 0).toList())
        .filter(weighted -> !weighted.isEmpty())
        .map(weighted -> new SliceTarget(weighted, total))
        .toList();
  }

  /** Returns the time to expiry. */
  public double maturity() {
    return maturity;
  }

  /** Returns how many different strikes are quoted. */
  public long strikes() {
    return strikes;
  }

  int size() {
    return scales.length;
  }

  /** Writes each quote's weighted error in volatility, from an index on. */
  void errors(Smile smile, double[] errors, int from) {
    for (int i = 0; i < scales.length; i++) {
      double variance = Math.max(0, smile.variance(logMoneyness[i]));
      errors[from + i] = scales[i] * (Math.sqrt(variance / maturity) - volatilities[i]);
    }
  }

  double[] errors(Smile smile) {
    double[] errors = new double[size()];
    errors(smile, errors, 0);
    return errors;
  }

  double sumOfSquares(Smile smile) {
    return Arrays.stream(errors(smile)).map(error -> error * error).sum();
  }
}
