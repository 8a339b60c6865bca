package org.aleator.pricing.calibration;

import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.rates.Swaption;

/**
 * The market's quote of a swaption, for {@link HullWhiteCalibration}. A caplet is a payer swaption
 * with one payment.
 *
 * <pre>{@code
 * Swaption twoIntoFive = Swaption.equallySpaced(Swaption.Kind.PAYER, 0.03, 2, 5, 1);
 * SwaptionQuote quote = SwaptionQuote.of(twoIntoFive, SwaptionQuote.Unit.NORMAL_VOLATILITY, 0.0085);
 * }</pre>
 *
 * @param swaption the contract, which has not yet expired
 * @param unit what the value is
 * @param value a price for a notional of 1, or a volatility as a fraction
 * @param weight what a fit multiplies this quote's squared error by
 * @since 0.2.0
 */
public record SwaptionQuote(Swaption swaption, Unit unit, double value, double weight) {
  /** How a swaption is quoted. */
  public enum Unit {
    /** The present value. */
    PRICE,
    /** The lognormal volatility of the swap rate: 0.3 is 30%. */
    BLACK_VOLATILITY,
    /** The absolute volatility of the swap rate: 0.0085 is 85 basis points. */
    NORMAL_VOLATILITY
  }

  /** Checks the quote. */
  public SwaptionQuote {
    Require.positive("the swaption's expiry", swaption.expiry());
    Objects.requireNonNull(unit, "unit");
    Require.positive(unit == Unit.PRICE ? "the price" : "the volatility", value);
    Require.check(
        unit != Unit.NORMAL_VOLATILITY || value < 1,
        "a normal volatility",
        "be below 1, with 0.0085 for 85 basis points",
        value);
    Require.nonNegative("weight", weight);
  }

  /** Returns a quote of weight 1. */
  public static SwaptionQuote of(Swaption swaption, Unit unit, double value) {
    return new SwaptionQuote(swaption, unit, value, 1);
  }

  /**
   * Returns the normal volatility that gives the same price on a curve.
   *
   * @throws IllegalArgumentException if a price is not above the intrinsic value, or a Black
   *     volatility is quoted for a rate that is not positive
   */
  public double normalVolatility(DiscountCurve curve) {
    if (unit == Unit.NORMAL_VOLATILITY) {
      return value;
    }
    SwapRateOption option = new SwapRateOption(swaption, curve);
    double timeValue = option.timeValue(this);
    Require.positive("the swaption's time value", timeValue);
    return option.volatility(false, timeValue);
  }
}
