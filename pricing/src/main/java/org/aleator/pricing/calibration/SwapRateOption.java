package org.aleator.pricing.calibration;

import org.aleator.numerics.Require;
import org.aleator.pricing.formulas.Bachelier;
import org.aleator.pricing.formulas.Black76;
import org.aleator.pricing.market.DiscountCurve;
import org.aleator.pricing.rates.Swaption;
import org.aleator.processes.pricing.EuropeanOption.Right;

/** A swaption as an option on its forward swap rate, which converts prices and volatilities. */
final class SwapRateOption {
  private final Swaption swaption;
  private final double annuity;
  private final double forward;

  SwapRateOption(Swaption swaption, DiscountCurve curve) {
    this.swaption = swaption;
    annuity = swaption.annuity(curve);
    forward = swaption.swapRate(curve);
  }

  /** Returns the payer or receiver that is out of the money, whose price is all time value. */
  Swaption outOfTheMoney() {
    Swaption.Kind kind = side() == Right.CALL ? Swaption.Kind.PAYER : Swaption.Kind.RECEIVER;
    return new Swaption(kind, swaption.fixedRate(), swaption.expiry(), swaption.payments());
  }

  /** Returns the part of a quote's price that is above the intrinsic value. */
  double timeValue(SwaptionQuote quote) {
    if (quote.unit() != SwaptionQuote.Unit.PRICE) {
      return timeValue(quote.unit() == SwaptionQuote.Unit.BLACK_VOLATILITY, quote.value());
    }
    double sign = swaption.kind() == Swaption.Kind.PAYER ? 1 : -1;
    double intrinsic = annuity * Math.max(0, sign * (forward - swaption.fixedRate()));
    Require.check(
        quote.value() > intrinsic,
        "the price",
        "be above the intrinsic value " + (float) intrinsic,
        quote.value());
    return quote.value() - intrinsic;
  }

  double timeValue(boolean black, double volatility) {
    double strike = swaption.fixedRate();
    if (!black) {
      return annuity * Bachelier.price(side(), forward, strike, swaption.expiry(), 0, volatility);
    }
    Require.check(
        forward > 0 && strike > 0,
        "the lower of the swap rate and the fixed rate",
        "be positive for a Black volatility, though not for a normal one",
        Math.min(forward, strike));
    return annuity * Black76.price(side(), forward, strike, swaption.expiry(), 0, volatility);
  }

  double volatility(boolean black, double timeValue) {
    double strike = swaption.fixedRate();
    double price = timeValue / annuity;
    return black
        ? Black76.impliedVolatility(side(), forward, strike, swaption.expiry(), 0, price)
        : Bachelier.impliedVolatility(side(), forward, strike, swaption.expiry(), 0, price);
  }

  private Right side() {
    return swaption.fixedRate() < forward ? Right.PUT : Right.CALL;
  }
}
