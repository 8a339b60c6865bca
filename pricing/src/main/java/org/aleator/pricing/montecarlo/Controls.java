package org.aleator.pricing.montecarlo;

import java.util.List;
import java.util.function.Function;
import org.aleator.numerics.functions.Exp;
import org.aleator.pricing.contracts.Average;
import org.aleator.pricing.contracts.BasketOption;
import org.aleator.pricing.formulas.BasketFormulas;
import org.aleator.pricing.formulas.Black76;
import org.aleator.pricing.montecarlo.Payoff.Amount;
import org.aleator.processes.PriceModel;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;

/** The built-in control variates. Each gives none for a model in which its mean is unknown. */
final class Controls {
  private Controls() {}

  /** The put on the last date. With the forward it spans the call, and it is always bounded. */
  static Function<Underlying, List<Amount>> european(double strike, double maturity) {
    return underlying -> {
      if (!(underlying.process() instanceof PriceModel model) || strike == 0 || maturity == 0) {
        return List.of();
      }
      EuropeanOption put = EuropeanOption.put(strike, maturity);
      try {
        double mean = put.fourierPrice(model, 0);
        return List.of(path -> put.payoff(path.last()) - mean);
      } catch (IllegalArgumentException noFourierPrice) {
        return List.of();
      }
    };
  }

  /** The mean of the first fixings, less its expectation. */
  static Amount average(int fixings) {
    return path -> {
      double sum = 0;
      for (int date = 0; date < fixings; date++) {
        sum += path.surprise(0, date);
      }
      return sum / fixings;
    };
  }

  /** The average itself, and the option on the geometric average (Kemna and Vorst 1990). */
  static Function<Underlying, List<Amount>> asian(
      Right right, double strike, List<Double> fixings) {
    int count = fixings.size();
    return underlying -> {
      if (!underlying.isPrice() || underlying.hasInfiniteVariance(fixings.get(count - 1))) {
        return List.of();
      } else if (!underlying.isLognormal() || count == 1) {
        return List.of(average(count));
      }
      double rate = underlying.volatility(0) * underlying.volatility(0);
      double logMean = 0;
      double variance = 0;
      for (int i = 0; i < count; i++) {
        double time = fixings.get(i);
        logMean += (StrictMath.log(underlying.forward(0, time)) - rate * time / 2) / count;
        variance += rate * time * (2.0 * (count - i) - 1) / count / count;
      }
      double mean = Black76.price(
          right, StrictMath.exp(logMean + variance / 2), strike, 1, 0, Math.sqrt(variance));
      double sign = right == Right.CALL ? 1 : -1;
      return List.of(
          average(count), path -> Math.max(0, sign * (geometricMean(path, count) - strike)) - mean);
    };
  }

  /** Returns the geometric mean of the first fixings, taking a logarithm only when it must. */
  static double geometricMean(Fixings path, int fixings) {
    double logarithm = 0;
    double product = 1;
    for (int date = 0; date < fixings; date++) {
      product *= path.value(date);
      if (product > 1e150 || product < 1e-150) {
        logarithm += StrictMath.log(product);
        product = 1;
      }
    }
    return Exp.of((logarithm + StrictMath.log(product)) / fixings);
  }

  /** The option on the geometric basket. */
  static Function<Underlying, List<Amount>> basket(BasketOption option) {
    return underlying -> {
      if (option.average() == Average.GEOMETRIC
          || !(underlying.process() instanceof CorrelatedPrices prices)) {
        return List.of();
      }
      BasketOption geometric = new BasketOption(
          Average.GEOMETRIC, option.right(), option.strike(), option.maturity(), option.weights());
      double mean = BasketFormulas.price(geometric, prices.market())
          / prices.market().asset(0).discount(option.maturity());
      int assets = option.weights().size();
      return List.of(path -> geometric.payoff(path.lastPrices(assets)) - mean);
    };
  }
}
