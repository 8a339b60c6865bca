package org.aleator.pricing.quotes;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.aleator.numerics.Require;

/**
 * The option quotes on one asset at one moment, which models and surfaces are fitted to.
 *
 * <pre>{@code
 * QuoteSet quotes = new QuoteSet(100, List.of(
 *     OptionQuote.ofVolatility(0.5, 90, 101.5, 0.985, 0.24),
 *     OptionQuote.ofVolatility(0.5, 110, 101.5, 0.985, 0.19),
 *     OptionQuote.ofVolatility(1, 100, 103, 0.97, 0.22)));
 * QuoteSlice first = quotes.slices().get(0);
 * }</pre>
 *
 * @param spot the asset's price today
 * @param quotes up to 100,000 quotes, which keep their order. At least one has a weight above 0,
 *     and those of one maturity agree on its forward and discount factor
 * @since 0.2.0
 */
public record QuoteSet(double spot, List<OptionQuote> quotes) implements Serializable {
  private static final int MOST_QUOTES = 100_000;

  /** Checks the quotes. */
  public QuoteSet {
    Require.positive("spot", spot);
    requireSize(quotes);
    quotes = List.copyOf(quotes);
    if (slices(quotes).stream().flatMap(s -> s.quotes().stream()).allMatch(q -> q.weight() == 0)) {
      throw new IllegalArgumentException("every quote has weight 0; give some a positive weight");
    }
  }

  /**
   * Returns the set for quotes that come without a spot price. It takes the discounted forward of
   * the first maturity for one, which is right if no dividend falls before then.
   */
  public static QuoteSet of(List<OptionQuote> quotes) {
    requireSize(quotes);
    OptionQuote first =
        quotes.stream().min(Comparator.comparingDouble(OptionQuote::maturity)).orElseThrow();
    return new QuoteSet(first.forward() * first.discount(), quotes);
  }

  /**
   * Returns the set of a table's columns, which have an element for each quote, as
   * {@link OptionQuote#ofVolatility} takes them.
   *
   * @throws IllegalArgumentException if the lengths differ, or naming the index of a bad quote
   */
  public static QuoteSet ofVolatilities(
      double spot,
      double[] maturities,
      double[] strikes,
      double[] forwards,
      double[] discounts,
      double[] volatilities) {
    List<Integer> lengths = List.of(
        maturities.length, strikes.length, forwards.length, discounts.length, volatilities.length);
    if (lengths.stream().anyMatch(length -> length != maturities.length)) {
      throw new IllegalArgumentException(
          "each array must have one element for each quote, but their lengths were " + lengths);
    }
    Require.count("the number of quotes", maturities.length, 1, MOST_QUOTES);
    List<OptionQuote> quotes = new ArrayList<>();
    for (int i = 0; i < maturities.length; i++) {
      try {
        quotes.add(OptionQuote.ofVolatility(
            maturities[i], strikes[i], forwards[i], discounts[i], volatilities[i]));
      } catch (IllegalArgumentException e) {
        throw new IllegalArgumentException("at index " + i + ", " + e.getMessage(), e);
      }
    }
    return new QuoteSet(spot, quotes);
  }

  /** Returns the number of quotes. */
  public int size() {
    return quotes.size();
  }

  /** Groups the quotes by maturity, the shortest first. */
  public List<QuoteSlice> slices() {
    return slices(quotes);
  }

  private static List<QuoteSlice> slices(List<OptionQuote> quotes) {
    return quotes.stream()
        .collect(Collectors.groupingBy(OptionQuote::maturity, TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(QuoteSlice::new)
        .toList();
  }

  private static void requireSize(List<OptionQuote> quotes) {
    Require.count("the number of quotes", quotes.size(), 1, MOST_QUOTES);
  }
}
