package org.aleator.pricing.rates;

import java.util.Arrays;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.diffusion.CoxIngersollRoss;
import org.apache.commons.numbers.gamma.RegularizedGamma;

/**
 * Options under Cox, Ingersoll and Ross (1985, A theory of the term structure of interest rates).
 */
final class SquareRootRateOptions {
  /** Below this deviation, as a share of the mean, the rate is taken to be normal. */
  private static final double NEARLY_CERTAIN = 1e-5;

  private SquareRootRateOptions() {}

  /**
   * The rate at expiry under a bond's forward measure: scale times a gamma value, whose shape is
   * steady/scale plus a Poisson count of mean remembered/scale.
   */
  private record ForwardLaw(double scale, double steady, double remembered) {
    static ForwardLaw of(CoxIngersollRoss model, double expiry, double duration) {
      double variance = model.volatility() * model.volatility();
      double root = Math.hypot(model.reversion(), Math.sqrt(2) * model.volatility());
      double decay = Math.exp(-root * expiry);
      double memory = Exp.decayIntegral(root, expiry);
      double divisor = 2 * decay + (model.reversion() + root + variance * duration) * memory;
      return new ForwardLaw(
          variance * memory / divisor,
          2 * model.reversion() * model.mean() * memory / divisor,
          4 * decay * model.start() / divisor / divisor);
    }

    double mean() {
      return steady + remembered;
    }

    double deviation() {
      return Math.sqrt(scale * (steady + 2 * remembered));
    }

    /** Returns the chance of a rate up to the limit, or of one above it. */
    double chance(boolean below, double limit) {
      double count = remembered / scale;
      double spread = Math.sqrt(count);
      // The terms vary on the scale of the spread, so a few of them stand for all, to rounding.
      double stride = Math.max(1, Math.floor(spread / 3));
      double sum = 0;
      double weights = 0;
      double last = count + 10 * spread + 30;
      for (double n = Math.max(0, Math.floor(count - 10 * spread)); n <= last; n += stride) {
        double weight = count == 0 ? (n == 0 ? 1 : 0) : RegularizedGamma.P.derivative(n + 1, count);
        sum += weight * gammaChance(below, steady / scale + n, limit / scale);
        weights += weight;
      }
      return sum / weights;
    }

    private static double gammaChance(boolean below, double shape, double limit) {
      if (shape == 0) {
        return below ? 1 : 0;
      }
      return below
          ? RegularizedGamma.P.value(shape, limit)
          : RegularizedGamma.Q.value(shape, limit);
    }
  }

  static double bond(CoxIngersollRoss model, double term, double rate) {
    return new CoxIngersollRoss(rate, model.reversion(), model.mean(), model.volatility())
        .bondPrice(term);
  }

  static double price(CoxIngersollRoss model, FlowOption option) {
    double[] values = option.presentValues(model::bondPrice);
    // A bond's price is exp(-duration × rate) times its price at a rate of 0.
    CoxIngersollRoss unitRate = new CoxIngersollRoss(1, model.reversion(), 0, model.volatility());
    double[] durations = Arrays.stream(option.terms())
        .map(term -> -Math.log(unitRate.bondPrice(term)))
        .toArray();
    ForwardLaw widest = ForwardLaw.of(model, option.expiry(), 0);
    if (widest.deviation() <= NEARLY_CERTAIN * widest.mean()) {
      double[] loadings =
          Arrays.stream(durations).map(d -> d * widest.deviation()).toArray();
      return GaussianRateOptions.oneFactor(option.receives(), values, loadings);
    }
    if (valueAt(0, model, option) <= 0) {
      // No rate is low enough to make the flows worth receiving, not even 0, which may have a
      // chance.
      return option.receives() ? 0 : -Arrays.stream(values).sum();
    }
    double highest = widest.mean() + 40 * widest.deviation() + 800 * widest.scale();
    double critical = FlowOption.criticalPoint(rate -> valueAt(rate, model, option), 0, highest);
    double price = 0;
    for (int i = 0; i < values.length; i++) {
      ForwardLaw law = ForwardLaw.of(model, option.expiry(), durations[i]);
      price += values[i] * law.chance(option.receives(), critical);
    }
    return option.receives() ? price : -price;
  }

  private static double valueAt(double rate, CoxIngersollRoss model, FlowOption option) {
    double value = 0;
    for (int i = 0; i < option.terms().length; i++) {
      value += option.amounts()[i] * bond(model, option.terms()[i], rate);
    }
    return value;
  }
}
