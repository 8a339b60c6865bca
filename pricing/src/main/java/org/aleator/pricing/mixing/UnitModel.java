package org.aleator.pricing.mixing;

import static org.aleator.numerics.functions.StandardNormal.mills;

import org.aleator.numerics.Require;
import org.aleator.numerics.functions.Exp;
import org.aleator.numerics.functions.StandardNormal;
import org.aleator.processes.StochasticProcess;
import org.aleator.processes.volatility.Bergomi;
import org.aleator.processes.volatility.RoughBergomi;

/**
 * Either of Bergomi's models up to one maturity, rescaled so that the maturity and the forward are
 * 1, and cut into equal steps. The variance is totalVariance exp(volOfVol Y - volOfVol² Var Y / 2).
 *
 * <p>A step's v and √v are their expectations given all the steps' shocks, its own included, with
 * the correction that keeps ∫ √v dZ an Itô integral (Bayer, Friz, Gassiat, Martin and Stemper 2020,
 * "A regularity structure for rough volatility"). What the shocks leave unexplained joins the
 * price's own noise. This needs far fewer steps than holding v at its first value.
 */
final class UnitModel {
  /** The price keeps this share of its variance to itself, so that far options keep a value. */
  private static final double LEAST_OWN_SHARE = 1e-4;

  /** Beyond this many standard deviations, Mills' ratio R has a slope of -1 / (x² + 3). */
  private static final double FAR = 30;

  private final VarianceKernel kernel;
  private final double volOfVol;
  private final double[] weights;
  private final double[] logDeviations;

  /** The log price's multiple of the simulated ∫ √v dZ. */
  private final double loading;

  /** The share of the log price's variance that this explains. */
  private final double sharedVariance;

  private UnitModel(
      VarianceKernel kernel, double totalVariance, double volOfVol, double correlation, int steps) {
    Require.positive("variance × maturity", totalVariance);
    this.kernel = kernel;
    this.volOfVol = volOfVol;
    weights = kernel.weights(steps);
    logDeviations = new double[steps];
    double explained = 0;
    for (int step = 0; step < steps; step++) {
      explained += weights[step] * weights[step];
      logDeviations[step] =
          StrictMath.log(totalVariance / steps) / 2 - volOfVol * volOfVol * explained / 4;
    }
    double unexplained = kernel.meanVariance(1 - 1.0 / steps, 1) - explained;
    loading = correlation * Exp.of(-volOfVol * volOfVol * unexplained / 8);
    sharedVariance = loading * loading * (1 + itoShift() * itoShift());
  }

  static UnitModel of(StochasticProcess model, double maturity, int steps) {
    if (model instanceof RoughBergomi rough) {
      return new UnitModel(
          new VarianceKernel.Power(rough.hurst()),
          rough.variance() * maturity,
          rough.volOfVol() * StrictMath.pow(maturity, rough.hurst()),
          rough.correlation(),
          steps);
    } else if (model instanceof Bergomi bergomi) {
      return new UnitModel(
          new VarianceKernel.Exponential(bergomi.reversion() * maturity),
          bergomi.variance() * maturity,
          bergomi.volOfVol() * Math.sqrt(maturity),
          bergomi.correlation(),
          steps);
    }
    throw new IllegalArgumentException(
        "the model must be Bergomi or RoughBergomi, but was " + model);
  }

  VarianceKernel kernel() {
    return kernel;
  }

  /** Writes Y from the shocks. Both are {@code [step][path]}. */
  void fillFactor(double[][] shocks, double[][] factor) {
    kernel.filter(weights, shocks, factor);
  }

  /** Writes √(v dt) from Y. Both are {@code [step][path]}. */
  void fillDeviations(double[][] factor, double[][] deviations) {
    double[] logs = new double[factor[0].length];
    for (int step = 0; step < factor.length; step++) {
      Rows.scaleAndShift(factor[step], volOfVol / 2, logDeviations[step], logs);
      Exp.ofAll(logs, deviations[step]);
    }
  }

  /** Returns the square root of a step's expected variance. */
  double meanDeviation() {
    return Exp.of(logDeviations[0] + itoShift() * itoShift());
  }

  /** Returns how much adding a curve to the shocks raises each step's ln √v. */
  double[] response(double[] curve) {
    double[] response = new double[curve.length];
    for (int step = 0; step < curve.length; step++) {
      for (int k = 0; k <= step; k++) {
        response[step] += volOfVol / 2 * weights[k] * curve[step - k];
      }
    }
    return response;
  }

  /** Returns what to add to a shock, so that its product with its own step's √v has mean 0. */
  double itoShift() {
    return -volOfVol / 2 * weights[0];
  }

  /**
   * Returns e<sup>logWeight</sup> times Black's price of the option out of the money, per unit of
   * strike, given a path of the variance v.
   *
   * @param integral ∫ v dt
   * @param martingale ∫ √v dZ
   */
  double conditionalPrice(double logStrike, double integral, double martingale, double logWeight) {
    double logRatio = logForward(integral, martingale) - logStrike;
    double deviation = ownDeviation(integral);
    double sign = logStrike < 0 ? -1 : 1;
    double asset = sign * (logRatio / deviation + deviation / 2);
    double cash = asset - sign * deviation;
    // Φ(d) is 0 or 1 plus a multiple of φ(d), and the two multiples have the same factor.
    double density = StandardNormal.PEAK * Exp.of(logWeight - cash * cash / 2);
    return sign
        * (density * (tail(asset) - tail(cash))
            + (asset > 0 ? Exp.of(logWeight + logRatio) : 0)
            - (cash > 0 ? Exp.of(logWeight) : 0));
  }

  /** Returns the logarithm of an unweighted {@link #conditionalPrice}, which may underflow. */
  double logConditionalPrice(double logStrike, double integral, double martingale) {
    double deviation = ownDeviation(integral);
    double sign = logStrike < 0 ? -1 : 1;
    double distance = sign * (logStrike - logForward(integral, martingale)) / deviation;
    double half = deviation / 2;
    if (distance < FAR + half) {
      return StrictMath.log(conditionalPrice(logStrike, integral, martingale, 0));
    }
    double cash = distance + sign * half;
    double ratios = deviation / (distance * distance - half * half + 3);
    return StrictMath.log(StandardNormal.PEAK * ratios) - cash * cash / 2;
  }

  private double logForward(double integral, double martingale) {
    return loading * martingale - sharedVariance * integral / 2;
  }

  private double ownDeviation(double integral) {
    return Math.sqrt(Math.max(LEAST_OWN_SHARE, 1 - sharedVariance) * integral);
  }

  private static double tail(double d) {
    return d > 0 ? -mills(d) : mills(-d);
  }
}
