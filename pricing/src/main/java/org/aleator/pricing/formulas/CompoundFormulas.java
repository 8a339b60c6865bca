package org.aleator.pricing.formulas;

import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.functions.Exp;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.pricing.contracts.ChooserOption;
import org.aleator.pricing.contracts.CompoundOption;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption;

/**
 * Black-Scholes prices of options on options: compound options from Geske (1979), and choosers from
 * Rubinstein (1991).
 *
 * <pre>{@code
 * double price = CompoundFormulas.price(ChooserOption.simple(0.25, 50, 0.5), market);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class CompoundFormulas {
  /** A critical price further out than this many deviations is as good as none. */
  private static final double REACH = 10;

  private CompoundFormulas() {}

  /** Returns the price. */
  public static double price(CompoundOption option, BlackScholesMarket market) {
    EuropeanOption inner = option.inner();
    Decision decision = new Decision(market, option.maturity());
    int slope = LognormalPrice.sign(inner.right());
    double critical = decision.critical(z -> slope * (decision.value(inner, z) - option.strike()));
    int sign = LognormalPrice.sign(option.right());
    int side = sign * slope;
    double paid = option.strike()
        * market.discount(option.maturity())
        * StandardNormal.cumulative(-side * critical);
    return Math.max(0, sign * (decision.valueBeyond(inner, side, critical) - paid));
  }

  /** Returns the price. */
  public static double price(ChooserOption option, BlackScholesMarket market) {
    EuropeanOption call = option.call();
    EuropeanOption put = option.put();
    Decision decision = new Decision(market, option.choiceTime());
    double critical = decision.critical(z -> decision.value(call, z) - decision.value(put, z));
    return decision.valueBeyond(call, 1, critical) + decision.valueBeyond(put, -1, critical);
  }

  /** The date of the holder's decision. The log price then is z deviations above its mean. */
  private record Decision(BlackScholesMarket market, double time) {
    double critical(DoubleUnaryOperator increasing) {
      return SignChange.of(
          increasing, -REACH, REACH + LognormalPrice.of(market, time).deviation());
    }

    /** Returns an option's value on this date. */
    double value(EuropeanOption option, double z) {
      double left = option.maturity() - time;
      double growth = Exp.martingale(market.volatility() * Math.sqrt(time), z);
      LognormalPrice law = new LognormalPrice(
          market.forward(option.maturity()) * growth, market.volatility() * Math.sqrt(left));
      return market.discount(left) * law.payoff(option.right(), option.strike());
    }

    /** Returns today's value of getting an option if z is above (side 1) or below (-1) a level. */
    double valueBeyond(EuropeanOption option, int side, double level) {
      double correlation = side * Math.sqrt(time / option.maturity());
      return market.discount(option.maturity())
          * LognormalPrice.of(market, option.maturity())
              .payoffAbove(option.right(), option.strike(), side * level, correlation);
    }
  }
}
