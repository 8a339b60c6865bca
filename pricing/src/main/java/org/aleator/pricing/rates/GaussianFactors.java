package org.aleator.pricing.rates;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Quadrature;
import org.aleator.numerics.functions.Exp;

/**
 * The two factors of G2++, x and y, in Brigo and Mercurio's letters. Vasicek, Hull-White and Ho-Lee
 * have x alone. No formula divides by a reversion, so it may be 0.
 */
record GaussianFactors(double a, double sigma, double b, double eta, double rho) {
  static GaussianFactors single(double reversion, double volatility) {
    return new GaussianFactors(reversion, volatility, 0, 0, 0);
  }

  double price(FlowOption option, DoubleUnaryOperator discount) {
    double time = option.expiry();
    double[] values = option.presentValues(discount);
    double[] terms = option.terms();
    if (eta == 0 || sigma == 0 || time == 0 || terms.length == 2) {
      double[] deviations =
          Arrays.stream(terms).map(term -> Math.sqrt(logVariance(time, term))).toArray();
      return GaussianRateOptions.oneFactor(option.receives(), values, deviations);
    }
    double ofX = sigma * Math.sqrt(Exp.decayIntegral(2 * a, time));
    double shared = rho * sigma * eta * Exp.decayIntegral(a + b, time) / ofX;
    double own =
        Math.sqrt(Math.max(0, eta * eta * Exp.decayIntegral(2 * b, time) - shared * shared));
    return GaussianRateOptions.twoFactors(
        option.receives(),
        values,
        Arrays.stream(terms)
            .map(term -> ofX * Exp.decayIntegral(a, term) + shared * Exp.decayIntegral(b, term))
            .toArray(),
        Arrays.stream(terms).map(term -> own * Exp.decayIntegral(b, term)).toArray());
  }

  /** Returns a bond's price at a time, given x and y then, divided by its forward price today. */
  double surprise(double time, double term, double x, double y) {
    double joint = rho * sigma * eta;
    // Each factor's distance from its mean under the forward measure for that time.
    double first = x + sigma * sigma * covariance(a, a, time) + joint * covariance(a, b, time);
    double second = y + eta * eta * covariance(b, b, time) + joint * covariance(b, a, time);
    return Math.exp(-Exp.decayIntegral(a, term) * first
        - Exp.decayIntegral(b, term) * second
        - logVariance(time, term) / 2);
  }

  /** Returns the variance, at a time, of the log price of a bond that then has this term left. */
  private double logVariance(double time, double term) {
    double first = sigma * Exp.decayIntegral(a, term);
    double second = eta * Exp.decayIntegral(b, term);
    return Math.max(
        0,
        first * first * Exp.decayIntegral(2 * a, time)
            + second * second * Exp.decayIntegral(2 * b, time)
            + 2 * rho * first * second * Exp.decayIntegral(a + b, time));
  }

  /**
   * Returns the covariance of one factor with another's integral, if both have the same unit noise.
   */
  private static double covariance(double own, double other, double time) {
    DoubleUnaryOperator density = t -> Math.exp(-own * t) * Exp.decayIntegral(other, t);
    // The closed form cancels for slow reversions, where one panel of quadrature is exact.
    return (own + other) * time < 1
        ? Quadrature.integrate("a covariance", density, 0, time, 0)
        : (Exp.decayIntegral(own, time) - density.applyAsDouble(time)) / (own + other);
  }
}
