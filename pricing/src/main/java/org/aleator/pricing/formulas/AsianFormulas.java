package org.aleator.pricing.formulas;

import java.util.Arrays;
import java.util.List;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.pricing.contracts.AsianOption;
import org.aleator.pricing.contracts.Average;
import org.aleator.pricing.market.BlackScholesMarket;

/**
 * Black-Scholes prices of Asian options, without simulation.
 *
 * <pre>{@code
 * var call = AsianOption.equallySpaced(Average.ARITHMETIC, Right.CALL, 100, 1, 12);
 * double price = AsianFormulas.price(call, market);
 * }</pre>
 *
 * <p>A geometric average has Kemna and Vorst's (1990) closed form. An arithmetic one is integrated
 * numerically, to about 1e-12 of the strike.
 *
 * <p>The integration takes about a second for 10,000 fixings. A continuous average may fail to
 * converge once volatility × √maturity passes 8.
 *
 * @since 0.2.0
 */
public final class AsianFormulas {
  private static final int FEWEST_FIXINGS = 4;
  private static final int DOUBLINGS = 10;

  /** Extrapolation ends when it changes a price by less than this share of the strike. */
  private static final double TOLERANCE = 1e-12;

  private AsianFormulas() {}

  /**
   * Returns the price.
   *
   * @throws IllegalArgumentException if an arithmetic average needs too much work: more than about
   *     20,000 fixings, fixings a fraction of a second apart, or a continuous average at a huge
   *     variance
   */
  public static double price(AsianOption option, BlackScholesMarket market) {
    double deviation = LognormalPrice.of(market, option.maturity()).deviation();
    double mean = option.average() == Average.GEOMETRIC
        ? geometricAverage(option, market).payoff(option.right(), option.strike())
        : arithmeticPayoff(option, market, deviation);
    return market.discount(option.maturity()) * mean;
  }

  private static LognormalPrice geometricAverage(AsianOption option, BlackScholesMarket market) {
    double meanTime = option.isContinuous() ? option.maturity() / 2 : 0;
    double varianceTime = option.isContinuous() ? option.maturity() / 3 : 0;
    List<Double> fixings = option.fixings();
    for (int i = 0; i < fixings.size(); i++) {
      double period = fixings.get(i) - (i == 0 ? 0 : fixings.get(i - 1));
      double weight = 1 - (double) i / fixings.size();
      meanTime += weight * period;
      varianceTime += weight * weight * period;
    }
    double volatility = market.volatility();
    return new LognormalPrice(
        market.forward(meanTime)
            * Math.exp(volatility * volatility * (varianceTime - meanTime) / 2),
        volatility * Math.sqrt(varianceTime));
  }

  /** Integrates the put, whose payoff is bounded, and gets the call by parity. */
  private static double arithmeticPayoff(
      AsianOption option, BlackScholesMarket market, double deviation) {
    double time = option.maturity();
    double strike = option.strike();
    double[] fixings =
        option.fixings().stream().mapToDouble(Double::doubleValue).toArray();
    double forward = option.isContinuous()
        ? market.spot() * Exp.decayIntegral(-market.drift() * time, 1)
        : Arrays.stream(fixings).map(market::forward).sum() / fixings.length;
    double intrinsic = option.payoff(forward);
    if (deviation < Math.ulp(1.0) || strike == 0) {
      return intrinsic;
    }
    double put = option.isContinuous()
        ? continuousPut(strike, time, market)
        : ArithmeticAverage.meanPut(strike, fixings, market);
    return intrinsic + Math.max(0, put - Math.max(0, strike - forward));
  }

  /**
   * Extrapolates averages over the midpoints of n equal periods, whose errors are a series in 1 /
   * n².
   */
  private static double continuousPut(double strike, double time, BlackScholesMarket market) {
    double[] estimates = new double[DOUBLINGS + 1];
    for (int level = 0; level <= DOUBLINGS; level++) {
      double[] midpoints = new double[FEWEST_FIXINGS << level];
      Arrays.setAll(midpoints, i -> (i + 0.5) * time / midpoints.length);
      double previous = estimates[0];
      estimates[level] = ArithmeticAverage.meanPut(strike, midpoints, market);
      for (int i = level - 1; i >= 0; i--) {
        estimates[i] =
            estimates[i + 1] + (estimates[i + 1] - estimates[i]) / (Math.pow(4, level - i) - 1);
      }
      if (level >= 3 && Math.abs(estimates[0] - previous) <= TOLERANCE * strike) {
        return estimates[0];
      }
    }
    throw new IllegalArgumentException("the continuous average does not converge at volatility "
        + Require.plain(market.volatility()) + " and maturity " + Require.plain(time)
        + "; give fixing dates, or price it by simulation");
  }
}
