package org.aleator.pricing.formulas;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Require;
import org.aleator.pricing.contracts.Average;
import org.aleator.pricing.contracts.BasketOption;
import org.aleator.pricing.market.MultiAssetMarket;

/**
 * Prices of options on a basket of lognormal prices.
 *
 * <pre>{@code
 * var call = new BasketOption(Average.ARITHMETIC, Right.CALL, 100, 1, List.of(0.6, 0.4));
 * double approximate = BasketFormulas.levyPrice(call, pair);
 * }</pre>
 *
 * @since 0.2.0
 */
public final class BasketFormulas {
  private BasketFormulas() {}

  /**
   * Returns the exact price of an option on a geometric basket.
   *
   * @throws IllegalArgumentException if the basket is arithmetic
   */
  public static double price(BasketOption option, MultiAssetMarket market) {
    if (option.average() != Average.GEOMETRIC) {
      throw new IllegalArgumentException(
          "an arithmetic basket has no exact formula; use Levy's approximation, or"
              + " price it by simulation");
    }
    LognormalPrice[] assets = assets(option, market);
    double total = option.weights().stream().mapToDouble(Double::doubleValue).sum();
    double[] shares =
        option.weights().stream().mapToDouble(weight -> weight / total).toArray();
    double variance = meanOverPairs(assets, shares, market, covariance -> covariance);
    double reference = assets[0].forward();
    double exponent = variance / 2;
    for (int i = 0; i < assets.length; i++) {
      double deviation = assets[i].deviation();
      exponent += shares[i]
          * (LognormalPrice.logRatio(assets[i].forward(), reference) - deviation * deviation / 2);
    }
    return value(option, market, total * reference * Math.exp(exponent), variance);
  }

  /**
   * Returns Levy's (1992) approximation, which takes the basket to be lognormal with its true mean
   * and variance. That is exact for a geometric basket.
   */
  public static double levyPrice(BasketOption option, MultiAssetMarket market) {
    if (option.average() == Average.GEOMETRIC) {
      return price(option, market);
    }
    LognormalPrice[] assets = assets(option, market);
    double[] holdings = new double[assets.length];
    Arrays.setAll(holdings, i -> option.weights().get(i) * assets[i].forward());
    double forward = Arrays.stream(holdings).sum();
    double[] shares = Arrays.stream(holdings).map(holding -> holding / forward).toArray();
    return value(
        option, market, forward, Math.log1p(meanOverPairs(assets, shares, market, Math::expm1)));
  }

  private static LognormalPrice[] assets(BasketOption option, MultiAssetMarket market) {
    int weights = option.weights().size();
    Require.check(
        weights == market.size(),
        "the number of weights",
        "be that of the assets, " + market.size(),
        weights);
    return market.assets().stream()
        .map(asset -> LognormalPrice.of(asset, option.maturity()))
        .toArray(LognormalPrice[]::new);
  }

  /** Returns the weighted mean of a function of the covariance of two log prices. */
  private static double meanOverPairs(
      LognormalPrice[] assets,
      double[] shares,
      MultiAssetMarket market,
      DoubleUnaryOperator function) {
    double sum = 0;
    for (int i = 0; i < assets.length; i++) {
      for (int j = 0; j < assets.length; j++) {
        double covariance =
            market.correlation(i, j) * assets[i].deviation() * assets[j].deviation();
        sum += shares[i] * shares[j] * function.applyAsDouble(covariance);
      }
    }
    return Math.max(0, sum);
  }

  private static double value(
      BasketOption option, MultiAssetMarket market, double forward, double variance) {
    Require.positive("the basket's forward price", forward);
    return market.asset(0).discount(option.maturity())
        * new LognormalPrice(forward, Math.sqrt(variance)).payoff(option.right(), option.strike());
  }
}
