package org.aleator.processes.jump;

import java.util.function.Function;
import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.processes.MomentRange;
import org.aleator.processes.PriceModel;
import org.aleator.processes.Scheme;
import org.aleator.processes.TimeGrid;
import org.aleator.processes.levy.LevyLaw;
import org.aleator.processes.schemes.ProcessChecks;
import org.apache.commons.numbers.complex.Complex;

/** What the prices share whose logarithm is a Lévy process plus the drift that sets their mean. */
final class LogPrices {
  private LogPrices() {}

  /**
   * Returns the price's scheme.
   *
   * @param exponent ln E[exp(z L)] for the Lévy process L at time 1
   * @param levy the scheme of L
   */
  static Scheme scheme(
      PriceModel model, Function<Complex, Complex> exponent, Scheme levy, TimeGrid grid) {
    double logDrift = model.drift() - compensator(exponent);
    double start = model.start();
    return (draws, path) -> {
      levy.fill(draws, path);
      double[] values = path[0];
      for (int i = 0; i < values.length; i++) {
        values[i] = start * Exp.of(values[i] + logDrift * grid.time(i));
      }
    };
  }

  static Complex cumulant(Function<Complex, Complex> exponent, Complex z, double time) {
    return exponent.apply(z).subtract(z.multiply(compensator(exponent))).multiply(time);
  }

  /** Requires the parameters of a price whose logarithm is Brownian motion on a random clock. */
  static void requireClocked(
      double start, double drift, double volatility, double skew, double clockVariance) {
    ProcessChecks.price(start, drift, volatility);
    Require.finite("skew", skew);
    Require.positive("clockVariance", clockVariance);
  }

  /** Returns the scheme of Brownian motion with drift, run on a random clock. */
  static Scheme subordinated(Scheme clock, double skew, double volatility) {
    return (draws, path) -> {
      clock.fill(draws, path);
      double[] values = path[0];
      double before = 0;
      for (int i = 1; i < values.length; i++) {
        double elapsed = values[i] - before;
        before = values[i];
        values[i] =
            values[i - 1] + skew * elapsed + volatility * Math.sqrt(elapsed) * draws.gaussian();
      }
    };
  }

  /** Returns ln E[exp(z X)] for Brownian motion X at time 1. */
  static Complex brownianExponent(Complex z, double drift, double volatility) {
    return z.multiply(z.multiply(volatility * volatility / 2).add(drift));
  }

  /** Returns the orders at which the Brownian exponent is below the most that a clock allows. */
  static MomentRange momentRange(double skew, double volatility, double most) {
    double sum = Math.abs(skew) + Math.sqrt(skew * skew + 2 * volatility * volatility * most);
    double near = 2 * most / sum;
    double far = volatility == 0 ? Double.POSITIVE_INFINITY : sum / volatility / volatility;
    return new MomentRange(skew < 0 ? -near : -far, Math.max(1, skew < 0 ? far : near));
  }

  static void requireFiniteMean(LevyLaw law) {
    if (!law.hasMoment(1)) {
      throw new IllegalArgumentException("the expected price is infinite under " + law
          + "; choose rarer large upward jumps, as with an upRate above 1");
    }
  }

  static double compensator(Function<Complex, Complex> exponent) {
    double compensator = exponent.apply(Complex.ONE).getReal();
    Require.finite("the jumps' effect on the expected price", compensator);
    return compensator;
  }
}
