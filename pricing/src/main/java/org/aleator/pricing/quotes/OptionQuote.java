package org.aleator.pricing.quotes;

import java.io.Serializable;
import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.pricing.formulas.Black76;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * The market's quote of one European option, held as a Black volatility so that calls and puts
 * compare.
 *
 * <pre>{@code
 * // maturity, strike, forward, discount factor
 * OptionQuote quote = OptionQuote.ofVolatility(0.5, 110, 101.5, 0.985, 0.21);
 * OptionQuote put = OptionQuote.ofPrices(Right.PUT, 0.5, 90, 101.5, 0.985, 2.10, 2.25)
 *     .withLabel("line 12");
 * }</pre>
 *
 * @param maturity the time to expiry, in years
 * @param strike the strike
 * @param forward the asset's forward price for that maturity
 * @param discount today's value of 1 paid at that maturity
 * @param volatility the Black volatility that fits aim at, as a fraction: 0.2 for 20%
 * @param bidVolatility that of the bid, which may be 0; the same as {@code volatility} if there is
 *     no bid
 * @param askVolatility that of the ask; the same as {@code volatility} if there is no ask
 * @param weight what a fit multiplies this quote's squared error by; 0 leaves it out of fits
 * @param label what messages call this quote, such as "line 12"
 * @since 0.2.0
 */
public record OptionQuote(
    double maturity,
    double strike,
    double forward,
    double discount,
    double volatility,
    double bidVolatility,
    double askVolatility,
    double weight,
    String label)
    implements Serializable {
  /** Checks the quote. */
  public OptionQuote {
    requireTerms(maturity, strike, forward, discount);
    requireUncrossed("volatility", bidVolatility, askVolatility, volatility);
    Require.nonNegative("weight", weight);
    Objects.requireNonNull(label, "label");
  }

  /** Returns a quote of weight 1 with no bid or ask, labelled by its strike and maturity. */
  public static OptionQuote ofVolatility(
      double maturity, double strike, double forward, double discount, double volatility) {
    String label = "strike " + Require.plain(strike) + " at maturity " + Require.plain(maturity);
    return new OptionQuote(
        maturity, strike, forward, discount, volatility, volatility, volatility, 1, label);
  }

  /**
   * Returns the quote midway between the volatilities of a bid and an ask.
   *
   * @throws IllegalArgumentException if the bid is above the ask
   */
  public static OptionQuote ofVolatilities(
      double maturity, double strike, double forward, double discount, double bid, double ask) {
    requireUncrossed("volatility", bid, ask, (bid + ask) / 2);
    return ofVolatility(maturity, strike, forward, discount, (bid + ask) / 2).withSpread(bid, ask);
  }

  /**
   * Returns the quote of a price, which is a present value.
   *
   * @throws IllegalArgumentException if no volatility above 0 gives that price
   */
  public static OptionQuote ofPrice(
      Right right, double maturity, double strike, double forward, double discount, double price) {
    requireTerms(maturity, strike, forward, discount);
    double volatility = implied("price", right, maturity, strike, forward, discount, price);
    return ofVolatility(maturity, strike, forward, discount, volatility);
  }

  /**
   * Returns the quote of the price midway between a bid and an ask. A bid at or below the intrinsic
   * value is no arbitrage, and gets a volatility of 0.
   *
   * @throws IllegalArgumentException if the bid is above the ask, or no volatility above 0 gives
   *     the ask or the mid price
   */
  public static OptionQuote ofPrices(
      Right right,
      double maturity,
      double strike,
      double forward,
      double discount,
      double bid,
      double ask) {
    requireTerms(maturity, strike, forward, discount);
    requireUncrossed("price", bid, ask, (bid + ask) / 2);
    double high = implied("ask", right, maturity, strike, forward, discount, ask);
    double mid = implied("mid price", right, maturity, strike, forward, discount, (bid + ask) / 2);
    double low = hasTimeValue(right, strike, forward, discount, bid)
        ? implied("bid", right, maturity, strike, forward, discount, bid)
        : 0;
    // Rounding can reorder the volatilities of prices that are all but equal.
    return ofVolatility(maturity, strike, forward, discount, mid)
        .withSpread(Math.min(low, mid), Math.max(high, mid));
  }

  /** Returns this quote with the volatilities of a bid and an ask, which must enclose its own. */
  public OptionQuote withSpread(double bid, double ask) {
    return new OptionQuote(
        maturity, strike, forward, discount, volatility, bid, ask, weight, label);
  }

  /** Returns this quote with another weight. */
  public OptionQuote withWeight(double weight) {
    return new OptionQuote(
        maturity,
        strike,
        forward,
        discount,
        volatility,
        bidVolatility,
        askVolatility,
        weight,
        label);
  }

  /** Returns this quote with another label. */
  public OptionQuote withLabel(String label) {
    return new OptionQuote(
        maturity,
        strike,
        forward,
        discount,
        volatility,
        bidVolatility,
        askVolatility,
        weight,
        label);
  }

  /** Returns ln(strike / forward). */
  public double logMoneyness() {
    return StrictMath.log(strike / forward);
  }

  /** Returns the squared volatility times the maturity. */
  public double totalVariance() {
    return volatility * volatility * maturity;
  }

  /** Returns the put below the forward, and otherwise the call. */
  public Right outOfTheMoney() {
    return strike < forward ? Right.PUT : Right.CALL;
  }

  /** Returns the present value of the call or put at the quoted volatility. */
  public double price(Right right) {
    return discount * Black76.price(right, forward, strike, maturity, 0, volatility);
  }

  private static void requireTerms(
      double maturity, double strike, double forward, double discount) {
    Require.positive("maturity", maturity);
    Require.positive("strike", strike);
    Require.positive("forward", forward);
    Require.positive("strike / forward", strike / forward);
    Require.positive("the discount factor", discount);
  }

  private static void requireUncrossed(String unit, double bid, double ask, double between) {
    if (Double.compare(bid, ask) != 0) {
      Require.nonNegative("the bid " + unit, bid);
      Require.nonNegative("the ask " + unit, ask);
    }
    if (bid > ask) {
      throw new IllegalArgumentException("the quote is crossed: its bid " + unit + " "
          + Require.plain(bid) + " is above its ask " + Require.plain(ask));
    }
    Require.positive(unit, between);
    if (!(bid <= between && between <= ask)) {
      throw new IllegalArgumentException(unit + " must lie between the bid " + Require.plain(bid)
          + " and the ask " + Require.plain(ask) + ", but was " + Require.plain(between));
    }
  }

  private static double intrinsic(Right right, double strike, double forward) {
    boolean call = Objects.requireNonNull(right, "right") == Right.CALL;
    return Math.max(0, call ? forward - strike : strike - forward);
  }

  /** Returns whether a price exceeds the intrinsic value by more than that value's rounding. */
  private static boolean hasTimeValue(
      Right right, double strike, double forward, double discount, double price) {
    double intrinsic = intrinsic(right, strike, forward);
    double rounding = intrinsic == 0 ? 0 : 4 * Math.ulp(Math.max(strike, forward));
    return price / discount > intrinsic + rounding;
  }

  private static double implied(
      String name,
      Right right,
      double maturity,
      double strike,
      double forward,
      double discount,
      double price) {
    Require.finite(name, price);
    boolean call = right == Right.CALL;
    String subject = (call ? "the call's " : "the put's ") + name + " " + Require.plain(price);
    if (!hasTimeValue(right, strike, forward, discount, price)) {
      throw new IllegalArgumentException(subject + " is not above its discounted intrinsic value "
          + (float) (discount * intrinsic(right, strike, forward)) + ", so no volatility gives it");
    }
    double bound = call ? forward : strike;
    if (price / discount >= bound) {
      throw new IllegalArgumentException(subject + " is not below its upper bound, the discounted "
          + (call ? "forward " : "strike ") + (float) (discount * bound)
          + ", so no volatility gives it");
    }
    return Black76.impliedVolatility(right, forward, strike, maturity, 0, price / discount);
  }
}
