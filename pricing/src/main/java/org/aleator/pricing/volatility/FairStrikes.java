package org.aleator.pricing.volatility;

import java.util.function.DoubleUnaryOperator;
import org.aleator.numerics.Quadrature;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.pricing.contracts.VarianceSwap;
import org.aleator.pricing.contracts.VolatilitySwap;
import org.aleator.pricing.formulas.BlackScholes;
import org.aleator.pricing.market.BlackScholesMarket;
import org.aleator.processes.pricing.EuropeanOption;
import org.aleator.processes.pricing.EuropeanOption.Right;
import org.aleator.processes.volatility.Heston;
import org.apache.commons.numbers.complex.Complex;

/**
 * The strikes at which variance and volatility swaps are worth nothing. A swap's own strike plays
 * no part; its price is the fair strike less its own, discounted from maturity.
 *
 * <pre>{@code
 * VarianceSwap swap = new VarianceSwap(0.04, 1, 252);
 * double price = Math.exp(-rate) * (FairStrikes.of(swap, heston) - swap.strike());
 * }</pre>
 *
 * @since 0.2.0
 */
public final class FairStrikes {
  private FairStrikes() {}

  /** Returns the expected realised variance under Black-Scholes. */
  public static double of(VarianceSwap swap, BlackScholesMarket market) {
    return market.volatility() * market.volatility()
        + varianceFromDrift(market, swap.maturity(), swap.returns());
  }

  /** Returns the expected realised volatility under Black-Scholes. */
  public static double of(VolatilitySwap swap, BlackScholesMarket market) {
    int count = swap.returns();
    if (count == 0) {
      return market.volatility();
    }
    // The realised variance has a noncentral chi-squared law.
    double variance = market.volatility() * market.volatility();
    double shift = varianceFromDrift(market, swap.maturity(), count);
    return expectedRoot(variance + shift, s -> {
      double x = 2 * s * variance / count;
      return -s * shift / (1 + x) - count * Math.log1p(x) / 2;
    });
  }

  /** Returns the expected realised variance under Heston's model, exactly for any sampling. */
  public static double of(VarianceSwap swap, Heston model) {
    double maturity = swap.maturity();
    double continuous = integratedVariance(model, model.variance(), maturity);
    if (swap.returns() == 0) {
      return continuous / maturity;
    }
    // With I the variance integrated over a period, a return is drift × dt - I/2 + a martingale.
    // Its mean square is E[I] + its squared mean + Var[I]/4 - Cov[I, the martingale].
    double dt = maturity / swap.returns();
    double kappa = model.reversion();
    double theta = model.meanVariance();
    double xi = model.volOfVol();
    DoubleUnaryOperator shockEffect = t -> {
      double effect = xi * Exp.decayIntegral(kappa, dt * (1 - t));
      return effect * (effect / 4 - model.correlation());
    };
    double perMean = dt * overUnit(shockEffect);
    double perExcess = dt * overUnit(t -> Math.exp(-kappa * dt * t) * shockEffect.applyAsDouble(t));
    double memory = Exp.decayIntegral(kappa, dt);
    double sum = continuous;
    for (int i = 0; i < swap.returns(); i++) {
      double decay = Math.exp(-kappa * i * dt);
      double age = Exp.decayIntegral(kappa, i * dt);
      double excess = (model.variance() - theta) * decay;
      double spread = xi * xi * age * (model.variance() * decay + theta * kappa * age / 2);
      double mean = model.drift() * dt - integratedVariance(model, theta + excess, dt) / 2;
      sum += mean * mean + memory * memory * spread / 4 + theta * perMean + excess * perExcess;
    }
    return sum / maturity;
  }

  /**
   * Returns the expected realised volatility under Heston's model.
   *
   * @throws IllegalArgumentException unless the swap is sampled continuously
   */
  public static double of(VolatilitySwap swap, Heston model) {
    Require.check(
        swap.returns() == 0,
        "a volatility swap's returns",
        "be 0, for continuous sampling, under Heston's model unless it is priced by Monte Carlo",
        swap.returns());
    double maturity = swap.maturity();
    // Without correlation, the cumulant at z is ln E[exp(z (z - 1) I/2)].
    Heston independent = new Heston(
        1, 0, model.variance(), model.reversion(), model.meanVariance(), model.volOfVol(), 0);
    return expectedRoot(integratedVariance(model, model.variance(), maturity) / maturity, s -> {
      double product = 2 * s / maturity;
      Complex root = Complex.ofCartesian(0.25 - product, 0).sqrt();
      Complex z = Complex.ofCartesian(product, 0).divide(root.add(0.5));
      return independent.cumulant(z, maturity).getReal();
    });
  }

  /**
   * Returns the continuously sampled variance that a strip of options replicates, whatever the
   * model, if the price does not jump (Demeterfi and others 1999). The implied volatility is taken
   * to be linear in the log strike between quotes, and flat beyond them.
   *
   * @param strikes in increasing order
   * @param volatilities the Black volatility at each
   */
  public static double ofStrip(
      double forward, double maturity, double[] strikes, double[] volatilities) {
    Require.positive("forward", forward);
    Require.positive("maturity", maturity);
    int count = strikes.length;
    Require.count("the number of strikes", count, 1, Long.MAX_VALUE);
    Require.check(
        volatilities.length == count,
        "the number of volatilities",
        "be that of the strikes, " + count,
        volatilities.length);
    double[] logs = new double[count];
    for (int i = 0; i < count; i++) {
      Require.positive("strikes[" + i + "]", strikes[i]);
      Require.check(
          i == 0 || strikes[i] > strikes[i - 1],
          "strikes[" + i + "]",
          "be above the one before",
          strikes[i]);
      Require.within(
          "volatilities[" + i + "] × √maturity", volatilities[i] * Math.sqrt(maturity), 0, 10);
      logs[i] = Math.log(strikes[i] / forward);
    }
    double sum = 0;
    for (int i = 0; i <= count; i++) {
      double left = volatilities[Math.max(0, i - 1)] * Math.sqrt(maturity);
      double right = volatilities[Math.min(count - 1, i)] * Math.sqrt(maturity);
      double from = i == 0 ? Math.min(0, logs[0]) - reach(left) : logs[i - 1];
      double to = i == count ? Math.max(0, logs[i - 1]) + reach(right) : logs[i];
      sum += stripBetween(from, to, left, right);
    }
    return 2 * sum / maturity;
  }

  /** Returns the log strike beyond which options with this total deviation add nothing. */
  private static double reach(double deviation) {
    return deviation * (9 + deviation / 2);
  }

  /** Integrates out-of-the-money prices over strike², between log strikes of given deviations. */
  private static double stripBetween(double from, double to, double left, double right) {
    DoubleUnaryOperator weighted = k -> {
      double deviation = Math.max(0, left + (right - left) * (k - from) / (to - from));
      EuropeanOption option = new EuropeanOption(k > 0 ? Right.CALL : Right.PUT, 1, 1);
      return BlackScholes.price(option, new BlackScholesMarket(Math.exp(-k), 0, 0, deviation));
    };
    double highest = Math.max(left, right);
    double low = Math.max(from, -reach(highest));
    double high = Math.min(to, reach(highest));
    double tolerance = 1e-14 * highest * highest;
    double puts = Math.min(high, 0);
    double calls = Math.max(low, 0);
    return (low < puts ? Quadrature.integrate("the strip", weighted, low, puts, tolerance) : 0)
        + (calls < high ? Quadrature.integrate("the strip", weighted, calls, high, tolerance) : 0);
  }

  private static double varianceFromDrift(BlackScholesMarket market, double maturity, int returns) {
    double drift = market.drift() - market.volatility() * market.volatility() / 2;
    return returns == 0 ? 0 : drift * drift * maturity / returns;
  }

  private static double integratedVariance(Heston model, double start, double time) {
    double memory = Exp.decayIntegral(model.reversion(), time);
    return start * memory + model.meanVariance() * Math.max(0, time - memory);
  }

  private static double overUnit(DoubleUnaryOperator function) {
    return Quadrature.integrate("the variance of a return", function, 0, 1, 1e-14);
  }

  /**
   * Returns E[√Y] = ∫ (1 - E[e^-sY]) s^(-3/2) ds / (2√π). In ln s the integrand is analytic in a
   * strip of half-width π/2, so trapezoids of 1/4 are exact to rounding.
   */
  private static double expectedRoot(double mean, DoubleUnaryOperator logLaplace) {
    if (mean == 0) {
      return 0;
    }
    double sum = 0;
    for (int i = -300; i <= 300; i++) {
      sum -= Math.expm1(logLaplace.applyAsDouble(Math.exp(i / 4.0) / mean)) * Math.exp(-i / 8.0);
    }
    Require.finite("the expected volatility", sum);
    return Math.sqrt(mean / Math.PI) * sum / 8;
  }
}
