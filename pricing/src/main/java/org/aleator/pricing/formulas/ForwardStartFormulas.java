package org.aleator.pricing.formulas;

import java.util.List;
import org.aleator.pricing.contracts.CliquetNote;
import org.aleator.pricing.contracts.CliquetOption;
import org.aleator.pricing.contracts.ForwardStartOption;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption.Right;

/**
 * Black-Scholes prices of forward-start options, from Rubinstein (1991), and of the cliquets that
 * are sums of them.
 *
 * <pre>{@code
 * double price = ForwardStartFormulas.price(new ForwardStartOption(Right.CALL, 1.1, 0.25, 1), market);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class ForwardStartFormulas {
  private ForwardStartFormulas() {}

  /** Returns the price. */
  public static double price(ForwardStartOption option, BlackScholesMarket market) {
    LognormalPrice growth = growth(market, option.maturity() - option.resetTime());
    return market.discount(option.maturity())
        * market.forward(option.resetTime())
        * growth.payoff(option.right(), option.moneyness());
  }

  /** Returns the price, which may be negative if the local floor is. */
  public static double price(CliquetOption option, BlackScholesMarket market) {
    List<Double> dates = option.dates();
    double price = 0;
    for (int i = 1; i < dates.size(); i++) {
      LognormalPrice growth = growth(market, dates.get(i) - dates.get(i - 1));
      price += market.discount(dates.get(i))
          * market.forward(dates.get(i - 1))
          * meanGain(
              growth, option.right(), option.moneyness(), option.localFloor(), option.localCap());
    }
    return price;
  }

  /**
   * Returns the price, which may be negative if the local floor is.
   *
   * @throws IllegalArgumentException if the sum can reach a global limit
   */
  public static double price(CliquetNote note, BlackScholesMarket market) {
    List<Double> dates = note.dates();
    int periods = dates.size() - 1;
    double leastReturn = Math.min(note.localCap(), Math.max(-1, note.localFloor()));
    if (note.globalFloor() > periods * leastReturn
        || note.globalCap() < periods * note.localCap()) {
      throw new IllegalArgumentException(
          "a cliquet that can reach its global floor or cap has no formula; price it by simulation");
    }
    double sum = 0;
    for (int i = 1; i <= periods; i++) {
      LognormalPrice growth = growth(market, dates.get(i) - dates.get(i - 1));
      sum += meanGain(growth, Right.CALL, 1, note.localFloor(), note.localCap());
    }
    return market.discount(note.maturity()) * note.notional() * sum;
  }

  private static LognormalPrice growth(BlackScholesMarket market, double period) {
    return LognormalPrice.of(market.withSpot(1), period);
  }

  /** Returns the mean of a gain kept between two limits, which is the floor plus a spread. */
  private static double meanGain(
      LognormalPrice growth, Right right, double moneyness, double floor, double cap) {
    int sign = LognormalPrice.sign(right);
    double mean = Math.max(floor, Math.min(cap, sign * (growth.forward() - moneyness)))
        + growth.timeValue(moneyness + sign * floor)
        - growth.timeValue(moneyness + sign * cap);
    return Math.max(floor, Math.min(cap, mean));
  }
}
