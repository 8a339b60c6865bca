package org.aleator.cli.calibrate.quotes;

import org.aleator.pricing.calibration.SmileQuote;
import org.aleator.pricing.formulas.Bachelier;
import org.aleator.pricing.quotes.OptionQuote;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.jspecify.annotations.Nullable;

/**
 * One quote with its units settled, before any check that it is possible. Forwards and strikes may
 * be negative, as interest rates can be.
 *
 * @param right the call or put whose prices these are, or null if they are volatilities
 * @param bid the same as {@code mid} if there is no bid and ask
 */
public record QuoteRow(
    String label,
    double maturity,
    double strike,
    double forward,
    double discount,
    @Nullable Right right,
    double mid,
    double bid,
    double ask,
    double weight) {
  /**
   * Returns the quote as a Black volatility.
   *
   * @throws IllegalArgumentException if it is crossed or impossible
   */
  public OptionQuote toQuote() {
    requireUncrossed();
    OptionQuote quote;
    if (right == null) {
      quote =
          OptionQuote.ofVolatility(maturity, strike, forward, discount, mid).withSpread(bid, ask);
    } else if (bid == ask) {
      quote = OptionQuote.ofPrice(right, maturity, strike, forward, discount, mid);
    } else {
      quote = OptionQuote.ofPrices(right, maturity, strike, forward, discount, bid, ask);
    }
    return quote.withWeight(weight).withLabel(label);
  }

  /**
   * Returns the quote as a normal volatility, or as the Black volatility of a shifted forward.
   *
   * @throws IllegalArgumentException if it is crossed or impossible
   */
  public SmileQuote toSmileQuote(boolean normal, double shift) {
    requireUncrossed();
    double volatility = mid;
    if (right != null) {
      volatility = normal
          ? Bachelier.impliedVolatility(right, forward, strike, maturity, 0, mid / discount)
          : OptionQuote.ofPrice(right, maturity, strike + shift, forward + shift, discount, mid)
              .volatility();
    }
    return new SmileQuote(strike, volatility, weight);
  }

  private void requireUncrossed() {
    if (bid > ask) {
      throw new IllegalArgumentException(
          "it is crossed, with a bid of " + bid + " above the ask of " + ask);
    }
  }
}
