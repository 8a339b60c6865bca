package org.aleator.pricing.volatility;

import java.io.Serializable;
import org.aleator.numerics.Require;

/**
 * Gatheral's raw SVI smile at one maturity. At k = ln(strike / forward) the total implied variance
 * is a + b (rho (k - m) + √((k - m)² + sigma²)).
 *
 * <pre>{@code
 * SviSmile smile = new SviSmile(0.02, 0.15, -0.4, 0.1, 0.05);
 * double volatility = smile.blackVolatility(Math.log(90.0 / 100), 1);
 * }</pre>
 *
 * @param a the level, which must keep the least total variance from being negative
 * @param b the mean slope of the two wings
 * @param rho the tilt, from -1 to 1
 * @param m where the smile bends
 * @param sigma how wide the bend is, above 0
 * @since 0.2.0
 */
public record SviSmile(double a, double b, double rho, double m, double sigma)
    implements Serializable {
  /** Checks the parameters. */
  public SviSmile {
    Require.finite("a", a);
    Require.nonNegative("b", b);
    Require.within("rho", rho, -1, 1);
    Require.finite("m", m);
    Require.positive("sigma", sigma);
    Require.nonNegative(
        "the least total variance, a + b sigma √(1 - rho²),",
        a + b * sigma * Math.sqrt(1 - rho * rho));
  }

  /** Returns the squared Black volatility times the maturity. */
  public double totalVariance(double logMoneyness) {
    Require.finite("logMoneyness", logMoneyness);
    double x = logMoneyness - m;
    return Math.max(0, a + b * (rho * x + Math.hypot(x, sigma)));
  }

  /** Returns the Black volatility, given the smile's maturity. */
  public double blackVolatility(double logMoneyness, double maturity) {
    Require.positive("maturity", maturity);
    return Math.sqrt(totalVariance(logMoneyness) / maturity);
  }

  /**
   * Returns g of Gatheral and Jacquier (2014, "Arbitrage-free SVI volatility surfaces"), which has
   * the sign of the implied density. Where it is negative, a butterfly spread has a negative price.
   */
  public double butterflyG(double logMoneyness) {
    double w = totalVariance(logMoneyness);
    Require.positive("the total variance", w);
    double x = logMoneyness - m;
    double root = Math.hypot(x, sigma);
    double slope = b * (rho + x / root);
    double curvature = b * Math.pow(sigma / root, 2) / root;
    return Math.pow(1 - logMoneyness * slope / (2 * w), 2)
        - slope * slope / 4 * (1 / w + 0.25)
        + curvature / 2;
  }
}
