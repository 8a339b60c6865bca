package org.aleator.pricing.lattices;

import java.io.Serializable;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Require;
import org.aleator.pricing.contracts.AmericanOption;
import org.aleator.pricing.contracts.BarrierOption;
import org.aleator.pricing.contracts.BermudanOption;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.volatility.Heston;

/**
 * Prices by finite differences under Black-Scholes or Heston's model. The grid is doubled, and the
 * results extrapolated, until the estimated error is within the tolerance.
 *
 * <pre>{@code
 * Heston model = new Heston(100, rate - dividend, 0.04, 1.5, 0.04, 0.3, -0.7);
 * double put = FiniteDifferences.DEFAULT.price(new AmericanOption(Right.PUT, 100, 1), model, rate);
 * }</pre>
 *
 * <p>With Heston's model the rate only discounts, so the dividend yield is the rate less the
 * model's drift. The finest grid has 12,800 prices and 6,400 times, or under Heston 800 prices, 320
 * variances and 400 times, which takes seconds. If that is not enough, a method throws
 * {@link IllegalArgumentException} with the price and the error that it reached.
 *
 * @param tolerance the error allowed, as a share of the spot
 * @since 0.2.0
 */
public record FiniteDifferences(double tolerance) implements Serializable {
  /** Allows an error of 0.001 on a spot of 100. */
  public static final FiniteDifferences DEFAULT = new FiniteDifferences(1e-5);

  private static final int MAX_EXERCISES = 1000;

  /** Checks the tolerance. */
  public FiniteDifferences {
    Require.within("tolerance", tolerance, 1e-9, 0.1);
  }

  /** Returns a European option's price under Black-Scholes. */
  public double price(EuropeanOption option, BlackScholesMarket market) {
    return price(option, steady(market), market.rate());
  }

  /** Returns an American option's price under Black-Scholes. */
  public double price(AmericanOption option, BlackScholesMarket market) {
    return price(option, steady(market), market.rate());
  }

  /** Returns the price under Black-Scholes of a Bermudan option with at most 1,000 dates. */
  public double price(BermudanOption option, BlackScholesMarket market) {
    return price(option, steady(market), market.rate());
  }

  /** Returns a barrier option's price under Black-Scholes. */
  public double price(BarrierOption option, BlackScholesMarket market) {
    return price(option, steady(market), market.rate());
  }

  /** Returns a European option's price under Heston's model. */
  public double price(EuropeanOption option, Heston model, double rate) {
    return Math.max(0, solve(GridClaim.european(option), model, rate));
  }

  /** Returns an American option's price under Heston's model. */
  public double price(AmericanOption option, Heston model, double rate) {
    EuropeanOption european =
        new EuropeanOption(option.right(), option.strike(), option.maturity());
    double floor = Math.max(option.payoff(model.start()), european.fourierPrice(model, rate));
    return Math.max(floor, solve(GridClaim.american(option), model, rate));
  }

  /** Returns the price under Heston's model of a Bermudan option with at most 1,000 dates. */
  public double price(BermudanOption option, Heston model, double rate) {
    Require.count("the number of exercises", option.exercises().size(), 1, MAX_EXERCISES);
    EuropeanOption european =
        new EuropeanOption(option.right(), option.strike(), option.maturity());
    return Math.max(
        european.fourierPrice(model, rate), solve(GridClaim.bermudan(option), model, rate));
  }

  /** Returns a barrier option's price under Heston's model. */
  public double price(BarrierOption option, Heston model, double rate) {
    boolean touched = option.isTouchedAt(model.start());
    if (!option.kind().isIn()) {
      return touched
          ? option.rebate()
          : Math.max(
              0, solve(GridClaim.knockOut(option, option::payoff, option.rebate()), model, rate));
    }
    // An in option is the European one, less what it forgoes if the barrier is never touched.
    double european = new EuropeanOption(option.right(), option.strike(), option.maturity())
        .fourierPrice(model, rate);
    DoubleUnaryOperator forgone = price -> option.payoff(price) - option.rebate();
    return touched
        ? european
        : Math.max(0, european - solve(GridClaim.knockOut(option, forgone, 0), model, rate));
  }

  /** Returns Heston's model with a variance that never moves, whose grid has a single row. */
  private static Heston steady(BlackScholesMarket market) {
    Require.positive("the volatility for finite differences", market.volatility());
    double variance = market.volatility() * market.volatility();
    return new Heston(market.spot(), market.drift(), variance, 0, variance, 0, 0);
  }

  private double solve(GridClaim claim, Heston model, double rate) {
    Require.within("rate × maturity", rate * claim.maturity(), -100, 100);
    Require.within("drift × maturity", model.drift() * claim.maturity(), -100, 100);
    boolean steady = PriceGrid.hasSteadyVariance(model);
    double coarser = Double.NaN;
    double price = Double.NaN;
    double error = Double.NaN;
    for (int scale = steady ? 4 : 1; scale <= (steady ? 256 : 16); scale *= 2) {
      PriceGrid grid = new PriceGrid(claim, model, 50 * scale, 20 * scale);
      double value = new CraigSneydScheme(grid, model, rate).price(claim, 25 * scale);
      double correction = (value - coarser) / 3;
      // Two extrapolations can agree by chance, so the correction must be small too.
      error = Math.max(Math.abs(value + correction - price), Math.abs(correction) / 4);
      price = value + correction;
      coarser = value;
      if (error <= tolerance * model.start()) {
        return price;
      }
    }
    throw new IllegalArgumentException(String.format(
        Locale.ROOT,
        "finite differences reach only %.6g ± %.2g on their finest grid; raise the tolerance"
            + " above %.2g, or price by Monte Carlo",
        price,
        error,
        error / model.start()));
  }
}
