package org.aleator.pricing.formulas;

import static org.aleator.numerics.functions.StandardNormal.density;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.aleator.numerics.Quadrature;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.pricing.contracts.SpreadOption;
import org.aleator.pricing.market.MultiAssetMarket;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * Prices of options on the difference of two lognormal prices. For futures, give each asset a
 * dividend yield equal to the rate.
 *
 * <pre>{@code
 * double price = SpreadFormulas.price(new SpreadOption(Right.CALL, 5, 1), pair);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class SpreadFormulas {
  /** Where a normal density is cut off, in deviations. */
  private static final double REACH = 9;

  /** Panels shrink by these steps towards a bend, which at a correlation of ±1 is a kink. */
  private static final double[] OFFSETS = {1, 0x1p-5, 0x1p-10, 0x1p-15, 0x1p-20, 0};

  private SpreadFormulas() {}

  /** Returns the exact price: Margrabe's (1978) at a strike of 0, and otherwise an integral. */
  public static double price(SpreadOption option, MultiAssetMarket market) {
    if (option.strike() == 0) {
      return kirkPrice(option, market);
    }
    LognormalPair pair = LognormalPair.of(market, option.maturity());
    Right opposite = option.right() == Right.CALL ? Right.PUT : Right.CALL;
    double mean = option.strike() > 0
        ? meanPayoff(pair, option.right(), option.strike())
        : meanPayoff(pair.swapped(), opposite, -option.strike());
    return market.asset(0).discount(option.maturity()) * mean;
  }

  /**
   * Returns Kirk's (1995) approximation, which takes the second price plus the strike to be
   * lognormal. It is exact at a strike of 0.
   */
  public static double kirkPrice(SpreadOption option, MultiAssetMarket market) {
    LognormalPair pair = LognormalPair.of(market, option.maturity());
    LognormalPrice second = pair.second();
    double sum = second.forward() + option.strike();
    Require.positive("for Kirk's approximation, the second forward plus the strike", sum);
    LognormalPrice shifted = new LognormalPrice(sum, second.deviation() * (second.forward() / sum));
    double deviation =
        new LognormalPair(pair.first(), shifted, pair.correlation()).ratioDeviation();
    return market.asset(0).discount(option.maturity())
        * new LognormalPrice(pair.first().forward(), deviation).payoff(option.right(), sum);
  }

  /** Given the second asset's normal variable z, the option is a plain one on the first asset. */
  private static double meanPayoff(LognormalPair pair, Right right, double strike) {
    double first = pair.first().forward();
    double second = pair.second().forward();
    double correlation = pair.correlation();
    double a = correlation * pair.first().deviation();
    double b = pair.second().deviation();
    double rest = pair.first().deviation() * Math.sqrt((1 - correlation) * (1 + correlation));
    DoubleUnaryOperator integrand = z -> new LognormalPrice(first * density(z - a), rest)
        .payoff(right, strike * density(z) + second * density(z - b));

    // The log of forward over strike is concave in z, so it has a peak and at most two roots.
    double from = Math.min(0, a) - REACH;
    double to = Math.max(a, b) + REACH;
    DoubleUnaryOperator moneyness =
        z -> first * Exp.martingale(a, z) - second * Exp.martingale(b, z) - strike;
    double peak =
        SignChange.of(z -> (b - a) * second * Exp.martingale(b, z) - a * strike, from, to);
    double[] edges = DoubleStream.of(
            from,
            SignChange.of(moneyness, from, peak),
            peak,
            SignChange.of(z -> -moneyness.applyAsDouble(z), peak, to),
            to)
        .flatMap(
            z -> Arrays.stream(OFFSETS).flatMap(offset -> DoubleStream.of(z - offset, z + offset)))
        .sorted()
        .distinct()
        .toArray();
    double tolerance = 1e-15 * (first + second + strike);
    double mean = 0;
    for (int i = 1; i < edges.length; i++) {
      mean += Quadrature.integrate(
          "the spread's integral", integrand, edges[i - 1], edges[i], tolerance);
    }
    return mean;
  }
}
