package org.aleator.pricing.lattices;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.aleator.numerics.Require;
import org.aleator.pricing.contracts.AmericanOption;
import org.aleator.pricing.contracts.BermudanOption;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption;

/**
 * The tree of Cox, Ross and Rubinstein (1979). It returns the tree's own price, whose error near
 * the money is about spot × volatility × √maturity / (10 steps).
 *
 * <pre>{@code
 * double put = new BinomialTree(2000).price(new AmericanOption(Right.PUT, 40, 1), market);
 * }</pre>
 *
 * @param steps from 1 to 100,000; the time taken grows with its square
 * @since 0.2.0
 */
public record BinomialTree(int steps) implements Serializable {
  /** Checks the size. */
  public BinomialTree {
    Require.count("steps", steps, 1, 100_000);
  }

  /** Returns a European option's price. */
  public double price(EuropeanOption option, BlackScholesMarket market) {
    return rollBack(
        EquivalentPut.of(option.right(), option.strike(), option.maturity(), market), i -> false);
  }

  /** Returns an American option's price. */
  public double price(AmericanOption option, BlackScholesMarket market) {
    return rollBack(
        EquivalentPut.of(option.right(), option.strike(), option.maturity(), market), i -> true);
  }

  /** Returns a Bermudan option's price, with each date moved to the nearest step. */
  public double price(BermudanOption option, BlackScholesMarket market) {
    BitSet dates = new BitSet();
    option
        .exercises()
        .forEach(date -> dates.set((int) Math.round(date / option.maturity() * steps)));
    return rollBack(
        EquivalentPut.of(option.right(), option.strike(), option.maturity(), market), dates::get);
  }

  private double rollBack(EquivalentPut put, IntPredicate mayExercise) {
    Require.positive("a tree's volatility", put.volatility());
    double dt = put.maturity() / steps;
    double move = put.volatility() * Math.sqrt(dt);
    double drift = put.rate() - put.dividend();
    double fewest = Math.ceil(Math.pow(drift / put.volatility(), 2) * put.maturity());
    Require.check(
        steps >= fewest,
        "steps",
        "be at least " + Require.plain(fewest)
            + " so that the tree's up and down moves are larger than the drift",
        steps);
    double chance = (Math.expm1(drift * dt) - Math.expm1(-move)) / (2 * Math.sinh(move));
    double up = Math.exp(-put.rate() * dt) * chance;
    double down = Math.exp(-put.rate() * dt) * (1 - chance);
    double[] payoffs = new double[2 * steps + 1];
    Arrays.setAll(
        payoffs, j -> Math.max(0, put.strike() - put.spot() * Math.exp((j - steps) * move)));
    double[] values = new double[steps + 1];
    Arrays.setAll(values, j -> payoffs[2 * j]);
    for (int step = steps - 1; step >= 0; step--) {
      boolean exercise = mayExercise.test(step);
      for (int j = 0; j <= step; j++) {
        double held = down * values[j] + up * values[j + 1];
        // Subnormal numbers would slow the far nodes down many times over.
        double floor = exercise ? payoffs[steps - step + 2 * j] : 0;
        values[j] = held > floor + 1e-300 ? held : floor;
      }
    }
    return values[0];
  }
}
