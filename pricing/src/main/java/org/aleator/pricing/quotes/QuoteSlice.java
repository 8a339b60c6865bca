package org.aleator.pricing.quotes;

import java.io.Serializable;
import java.util.Comparator;
import java.util.List;
import org.aleator.numerics.Require;

/**
 * The quotes of one maturity, in order of strike. {@link QuoteSet#slices} makes them.
 *
 * <p>A strike may come twice, as it does when both its call and its put are quoted.
 *
 * @param quotes at least one quote, all with the same maturity, and with forwards and discount
 *     factors that agree to one part in a million
 * @since 0.2.0
 */
public record QuoteSlice(List<OptionQuote> quotes) implements Serializable {
  private static final double AGREEMENT = 1e-6;

  /** Sorts and checks the quotes. */
  public QuoteSlice {
    Require.count("the number of quotes", quotes.size(), 1, Long.MAX_VALUE);
    quotes =
        quotes.stream().sorted(Comparator.comparingDouble(OptionQuote::strike)).toList();
    OptionQuote first = quotes.get(0);
    for (OptionQuote quote : quotes) {
      requireSame("maturity", first, first.maturity(), quote, quote.maturity(), 0);
      requireSame("forward", first, first.forward(), quote, quote.forward(), AGREEMENT);
      requireSame("discount factor", first, first.discount(), quote, quote.discount(), AGREEMENT);
    }
  }

  /** Returns the time to expiry. */
  public double maturity() {
    return quotes.get(0).maturity();
  }

  /** Returns the forward price. */
  public double forward() {
    return quotes.get(0).forward();
  }

  /** Returns today's value of 1 paid at maturity. */
  public double discount() {
    return quotes.get(0).discount();
  }

  private static void requireSame(
      String name,
      OptionQuote one,
      double value,
      OptionQuote other,
      double otherValue,
      double share) {
    if (Math.abs(otherValue - value) > share * value) {
      throw new IllegalArgumentException("quotes of one expiry must have the same " + name
          + ", but " + one.label() + " has " + Require.plain(value) + " and " + other.label()
          + " has " + Require.plain(otherValue));
    }
  }
}
