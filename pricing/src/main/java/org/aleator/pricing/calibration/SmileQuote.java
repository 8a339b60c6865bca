package org.aleator.pricing.calibration;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.StandardNormal;
import org.apache.commons.numbers.gamma.InverseErfc;

/**
 * One volatility of a smile that {@link SabrCalibration} fits. Unlike an {@code OptionQuote} it may
 * be a normal or a shifted volatility, and its strike may be negative.
 *
 * <pre>{@code
 * SmileQuote caplet = SmileQuote.of(-0.0025, 0.0062);
 * SmileQuote put25 = SmileQuote.ofDelta(1.10, 0.5, -0.25, 0.092); // forward, maturity, delta
 * }</pre>
 *
 * @param strike the strike
 * @param volatility as a fraction, in the convention of the calibration that takes it
 * @param weight what a fit multiplies this quote's squared error by
 * @since 0.2.0
 */
public record SmileQuote(double strike, double volatility, double weight) {
  /** Checks the quote. */
  public SmileQuote {
    Require.finite("strike", strike);
    Require.positive("volatility", volatility);
    Require.nonNegative("weight", weight);
  }

  /** Returns a quote of weight 1. */
  public static SmileQuote of(double strike, double volatility) {
    return new SmileQuote(strike, volatility, 1);
  }

  /**
   * Returns a Black volatility that is quoted by delta, as in currency markets.
   *
   * @param delta the forward delta, not adjusted for the premium: 0.25 for a call, -0.25 for a put,
   *     and 0.5 for the straddle of no delta. Divide a spot delta by the foreign discount factor
   */
  public static SmileQuote ofDelta(
      double forward, double maturity, double delta, double volatility) {
    Require.positive("forward", forward);
    Require.positive("maturity", maturity);
    Require.positive("volatility", volatility);
    Require.check(delta != 0 && Math.abs(delta) < 1, "delta", "lie in (-1, 0) or (0, 1)", delta);
    double d1 =
        -Math.signum(delta) * StandardNormal.ROOT_TWO * InverseErfc.value(2 * Math.abs(delta));
    double deviation = volatility * Math.sqrt(maturity);
    return of(forward * Math.exp(deviation * (deviation / 2 - d1)), volatility);
  }
}
