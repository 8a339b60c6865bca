package org.aleator.pricing.formulas;

import java.util.Objects;
import org.aleator.numerics.Require;
import org.aleator.processes.pricing.EuropeanOption.Right;

/** The terms of an option on a forward, which Black's and Bachelier's formulas share. */
record ForwardQuote(Right right, double forward, double strike, double maturity, double rate) {
  ForwardQuote {
    Objects.requireNonNull(right, "right");
    Require.finite("forward", forward);
    Require.finite("strike", strike);
    Require.finite("forward - strike", forward - strike);
    Require.nonNegative("maturity", maturity);
    Require.finite("rate", rate);
    Require.within("rate × maturity", rate * maturity, -100, 100);
  }

  double discount() {
    return StrictMath.exp(-rate * maturity);
  }

  /** Returns what exercise against the forward pays, undiscounted. */
  double intrinsic() {
    return Math.max(0, LognormalPrice.sign(right) * (forward - strike));
  }

  double deviation(double volatility) {
    Require.nonNegative("volatility", volatility);
    double deviation = volatility * Math.sqrt(maturity);
    Require.finite("volatility × √maturity", deviation);
    return deviation;
  }

  /**
   * Returns a price less its lower bound. A price that only the rounding of forward and strike puts
   * below the bound is taken to be at it.
   */
  double timeValue(double price) {
    Require.positive("maturity", maturity);
    Require.finite("price", price);
    double discount = discount();
    double bound = discount * intrinsic();
    double rounding = 4 * Math.ulp(discount * Math.max(Math.abs(forward), Math.abs(strike)));
    if (price < Math.max(0, bound - rounding)) {
      throw outside("at least its lower bound, the discounted intrinsic value", bound, price);
    }
    return Math.max(0, price - bound);
  }

  /** Returns the upper bound of a price on a positive asset, less the price. */
  double headroom(double price) {
    double bound = discount() * (right == Right.CALL ? forward : strike);
    if (price > bound + 4 * Math.ulp(bound)) {
      String name = right == Right.CALL ? "forward" : "strike";
      throw outside("at most its upper bound, the discounted " + name, bound, price);
    }
    return Math.max(0, bound - price);
  }

  private static IllegalArgumentException outside(String rule, double bound, double price) {
    return new IllegalArgumentException("price must be " + rule + " " + Require.plain(bound)
        + ", but was " + Require.plain(price) + "; no volatility gives it");
  }
}
