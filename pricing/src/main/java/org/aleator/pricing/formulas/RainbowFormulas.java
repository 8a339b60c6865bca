package org.aleator.pricing.formulas;

import org.aleator.pricing.contracts.RainbowOption;
import org.aleator.pricing.market.MultiAssetMarket;

/**
 * The price of an option on the better or worse of two lognormal prices, from Stulz (1982).
 *
 * <pre>{@code
 * var worstOf = new RainbowOption(RainbowOption.Kind.MIN, Right.PUT, 98, 0.5);
 * double price = RainbowFormulas.price(worstOf, pair);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class RainbowFormulas {
  private RainbowFormulas() {}

  /** Returns the price in a market of two assets. More assets need simulation. */
  public static double price(RainbowOption option, MultiAssetMarket market) {
    LognormalPair pair = LognormalPair.of(market, option.maturity());
    int side = option.kind() == RainbowOption.Kind.MAX ? 1 : -1;
    double mean;
    if (pair.ratioDeviation() == 0) {
      boolean firstCounts = side * (pair.first().forward() - pair.second().forward()) > 0;
      mean = (firstCounts ? pair.first() : pair.second()).payoff(option.right(), option.strike());
    } else {
      mean = payoffOnFirst(option, pair, side) + payoffOnFirst(option, pair.swapped(), side);
    }
    return market.asset(0).discount(option.maturity()) * mean;
  }

  /** Returns the mean payoff from the outcomes in which the first asset is the one that counts. */
  private static double payoffOnFirst(RainbowOption option, LognormalPair pair, int side) {
    double own = pair.first().deviation();
    double other = pair.second().deviation();
    double deviation = pair.ratioDeviation();
    double lead = LognormalPrice.logRatio(pair.first().forward(), pair.second().forward())
        - (own - other) * (own + other) / 2;
    double correlation = (own - other + (1 - pair.correlation()) * other) / deviation;
    return pair.first()
        .payoffAbove(option.right(), option.strike(), -side * lead / deviation, side * correlation);
  }
}
