package org.aleator.pricing.volatility;

import java.io.Serializable;
import org.aleator.numerics.Require;

/**
 * The implied volatilities of SABR by the expansion of Hagan and others (2002, "Managing smile
 * risk"). The market quotes with it, but it departs from the model's true smile, and can imply a
 * negative density, at low strikes and when nu² × maturity nears 1.
 *
 * <pre>{@code
 * SabrSmile smile = new SabrSmile(0.04, 0.5, 0.4, -0.3);
 * double volatility = smile.blackVolatility(0.03, 0.035, 1); // forward, strike, maturity
 * }</pre>
 *
 * @param alpha the volatility at time 0
 * @param beta the power of the forward in its diffusion, from 0 to 1
 * @param nu the volatility of the volatility
 * @param rho the correlation of forward and volatility, strictly between -1 and 1
 * @param shift added to forward and strike, so that they may be negative
 * @since 0.2.0
 */
public record SabrSmile(double alpha, double beta, double nu, double rho, double shift)
    implements Serializable {
  /** Checks the parameters. */
  public SabrSmile {
    Require.positive("alpha", alpha);
    Require.within("beta", beta, 0, 1);
    Require.nonNegative("nu", nu);
    Require.check(Math.abs(rho) < 1, "rho", "lie in (-1, 1)", rho);
    Require.finite("shift", shift);
  }

  /** Makes a smile with no shift. */
  public SabrSmile(double alpha, double beta, double nu, double rho) {
    this(alpha, beta, nu, rho, 0);
  }

  /**
   * Returns the volatility for Black's formula with the same shift.
   *
   * @throws IllegalArgumentException if the expansion gives no positive volatility
   */
  public double blackVolatility(double forward, double strike, double maturity) {
    double logMoneyness = logMoneyness(forward, strike);
    double level = alpha * Math.pow(middle(forward, strike), beta - 1);
    double square = Math.pow((1 - beta) * logMoneyness, 2);
    double leading = level / (1 + square / 24 + square * square / 1920);
    return corrected(leading, nu / level * logMoneyness, level, (1 - beta) * (1 - beta), maturity);
  }

  /**
   * Returns the volatility for Bachelier's formula. With a beta of 0, forward and strike may have
   * any sign.
   *
   * @throws IllegalArgumentException if the expansion gives no positive volatility
   */
  public double normalVolatility(double forward, double strike, double maturity) {
    if (beta == 0) {
      Require.finite("forward - strike", forward - strike);
      return corrected(alpha, nu / alpha * (forward - strike), 0, 0, maturity);
    }
    double half = logMoneyness(forward, strike) / 2;
    double middle = middle(forward, strike);
    double absolute = alpha * Math.pow(middle, beta);
    double leading = absolute * sinhRatio(half) / sinhRatio((1 - beta) * half);
    double z = nu / absolute * (forward - strike);
    return corrected(leading, z, absolute / middle, beta * (beta - 2), maturity);
  }

  private double logMoneyness(double forward, double strike) {
    Require.positive("forward + shift", forward + shift);
    Require.positive("strike + shift", strike + shift);
    return Math.log((forward + shift) / (strike + shift));
  }

  private double middle(double forward, double strike) {
    return Math.sqrt(forward + shift) * Math.sqrt(strike + shift);
  }

  private double corrected(double leading, double z, double level, double bend, double maturity) {
    Require.nonNegative("maturity", maturity);
    double growth =
        (bend * level * level + 6 * rho * beta * nu * level + (2 - 3 * rho * rho) * nu * nu) / 24;
    double volatility = leading * overDistance(z) * (1 + growth * maturity);
    if (!(volatility > 0 && Double.isFinite(volatility))) {
      throw new IllegalArgumentException("Hagan's expansion gives a volatility of " + volatility
          + " for " + this + ", since the maturity is too long or the strike too far for it;"
          + " simulate the process ShiftedSabr instead");
    }
    return volatility;
  }

  /** Returns the paper's z / x(z), in a form that cancels nowhere. */
  private double overDistance(double z) {
    if (Math.abs(z) < 1e-17) {
      return 1;
    }
    // x is odd in z and rho together.
    double y = Math.abs(z);
    double r = z < 0 ? -rho : rho;
    double complement = (1 - r) * (1 + r);
    double root = Math.sqrt((y - r) * (y - r) + complement);
    double sum = y >= r ? root + (y - r) : complement / (root - (y - r));
    return y / Math.log1p(y * (1 + sum / (1 - r)) / (1 + root));
  }

  private static double sinhRatio(double x) {
    return x == 0 ? 1 : Math.sinh(x) / x;
  }
}
